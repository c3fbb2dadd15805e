using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Json;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Web.Api;

public static class RecordTags
{
    /// <summary>
    /// For a record without a version of its own, at a route with an <c>{id}</c>: its answers carry a hash of it as the ETag,
    /// and a change with another hash in <c>If-Match</c> gets 412.
    /// </summary>
    public static TBuilder TaggedBy<TBuilder, TRecord>(this TBuilder routes, Func<Guid, ApiCall, Task<TRecord>> read)
        where TBuilder : IEndpointConventionBuilder => routes.AddEndpointFilter(async (invocation, next) =>
        {
            var http = invocation.HttpContext;
            var expected = http.Request.Headers.IfMatch.ToString().Replace("W/", "").Trim();
            if (expected is not ("" or "*") && !HttpMethods.IsGet(http.Request.Method))
            {
                // The first check comes before any complaint about the input; the second one holds under the command's lock.
                await CheckAsync();
                http.RequestServices.GetRequiredService<Precondition>().Set(CheckAsync);
            }

            var answer = await next(invocation);
            if (answer is TRecord record)
            {
                http.Response.Headers.ETag = TagOf(record);
            }

            return answer;

            async Task CheckAsync()
            {
                var current = await read(Guid.Parse((string)http.Request.RouteValues["id"]!), await ApiCall.BindAsync(http));
                if (!expected.Split(',', StringSplitOptions.TrimEntries).Contains(TagOf(current)))
                {
                    throw new RuleViolationException(DatabaseErrors.Stale);
                }
            }
        });

    private static string TagOf<TRecord>(TRecord record) =>
        $"\"{Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(record, WireJson.Options)))[..16]}\"";
}
