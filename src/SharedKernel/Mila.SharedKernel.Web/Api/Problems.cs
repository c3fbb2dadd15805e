using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Requests;

namespace Mila.SharedKernel.Web.Api;

/// <summary>RFC 9457 problem details, with a stable <c>code</c> and, for bad input, <c>errors</c> by field.</summary>
public static class Problems
{
    public static bool IsApiCall(this HttpContext context) => context.Request.Path.StartsWithSegments("/api");

    internal static Task WriteProblemAsync(this HttpContext context, Failure failure)
    {
        var translator = context.RequestServices.GetRequiredService<Translator>();
        Dictionary<string, object?> members = new() { ["code"] = failure.Errors[0].Code };
        if (failure.Status is StatusCodes.Status400BadRequest or StatusCodes.Status422UnprocessableEntity)
        {
            members["errors"] = failure.Errors
                .GroupBy(error => error.Field ?? "request", error => translator[error.Message])
                .ToDictionary(field => field.Key, field => field.ToArray());
        }
        else if (failure.Status == StatusCodes.Status401Unauthorized)
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
        }

        var detail = string.Join(" ", failure.Errors.Select(error => translator[error.Message]).Distinct());
        return TypedResults.Problem(detail, statusCode: failure.Status, extensions: members).ExecuteAsync(context);
    }
}
