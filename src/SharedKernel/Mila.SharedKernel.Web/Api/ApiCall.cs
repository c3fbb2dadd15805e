using System.Globalization;
using MediatR;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.SharedKernel.Web.Api;

/// <summary>
/// The routes that a module brings, under <c>/api/v1</c>. The class is found by scanning and needs a constructor without parameters.
/// </summary>
public interface IApiRoutes
{
    void MapTo(IEndpointRouteBuilder api);
}

/// <summary>A route's way into the pipeline. A refusal becomes problem details.</summary>
public sealed class ApiCall(ISender sender, HttpContext context)
{
    public const string Root = "/api/v1";

    internal static Error TokenNeeded { get; } = Error.Unauthenticated with
    {
        Message = Phrase.Of("Send a valid API token in the header Authorization: Bearer."),
    };

    /// <summary>The version that <c>If-Match</c> names; null without the header. A tag that Mila never gave matches no version.</summary>
    public int? ExpectedVersion => context.Request.Headers.IfMatch.ToString().Trim() is { Length: > 0 } tag && tag != "*"
        ? int.TryParse(tag.Replace("W/", "").Trim('"'), CultureInfo.InvariantCulture, out var version) ? version : -1
        : null;

    /// <summary>Readable once a request has been sent.</summary>
    public ISettings Settings => context.RequestServices.GetRequiredService<ISettings>();

    public Translator Translator => context.RequestServices.GetRequiredService<Translator>();

    public static ValueTask<ApiCall> BindAsync(HttpContext context) =>
        ValueTask.FromResult(new ApiCall(context.RequestServices.GetRequiredService<ISender>(), context));

    /// <summary>For choosing between requests. Each is checked all the same.</summary>
    public bool May(Permission permission) => context.RequestServices.GetRequiredService<ActorContext>().May(permission);

    public async Task<T> SendAsync<T>(IRequest<Result<T>> request) => (await sender.Send(request, context.RequestAborted)).Value;

    public async Task<ApiList<T>> ListAsync<T>(IRequest<Result<IReadOnlyList<T>>> query)
    {
        var items = await SendAsync(query);
        return new(items.Count, items);
    }

    public async Task<NoContent> DoAsync<T>(ICommand<T> command)
    {
        await SendAsync(command);
        return TypedResults.NoContent();
    }

    /// <param name="path">Of the new record, below <see cref="Root"/>.</param>
    public static Created<T> Created<T>(string path, T record) => TypedResults.Created(Root + path, record);

    public void TagWith(int version) => context.Response.Headers.ETag = $"\"{version}\"";
}

public sealed record ApiList<T>(int Total, IReadOnlyList<T> Items);
