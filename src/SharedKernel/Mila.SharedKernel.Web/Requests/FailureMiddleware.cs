using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Mila.SharedKernel.Web.Api;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>Answers every failure: the API with problem details, a page with the way to sign in or with the error page.</summary>
internal sealed partial class FailureMiddleware(RequestDelegate next, ILogger<FailureMiddleware> logger)
{
    public const string ErrorPage = "/error";

    /// <summary>The error page keeps the actor of the failed request: looking it up again may be the very thing that failed.</summary>
    public static Task ShortCutToErrorPage(HttpContext context, RequestDelegate next) =>
        (context.Features.Get<IStatusCodeReExecuteFeature>() is null ? next : context.GetEndpoint()!.RequestDelegate!)(context);

    public async Task InvokeAsync(HttpContext context)
    {
        try
        {
            await next(context);
            if (context.IsApiCall() && context.Response is { StatusCode: >= 400, HasStarted: false, ContentType: null })
            {
                await context.WriteProblemAsync(Failure.Of(context.Response.StatusCode));
            }
        }
        catch (Exception exception) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var failure = Failure.Of(exception);
            if (failure.Status >= StatusCodes.Status500InternalServerError)
            {
                LogFailure(exception, context.GetEndpoint()?.DisplayName);
            }

            context.Response.Clear();
            await AnswerAsync(context, failure);
        }
    }

    private static Task AnswerAsync(HttpContext context, Failure failure)
    {
        if (context.IsApiCall())
        {
            return context.WriteProblemAsync(failure);
        }

        if (failure.Status == StatusCodes.Status401Unauthorized)
        {
            return context.ChallengeAsync();
        }

        context.Features.Set(failure);
        context.Response.StatusCode = failure.Status;
        return Task.CompletedTask;
    }

    [LoggerMessage(LogLevel.Error, "A request to {Endpoint} failed.")]
    private partial void LogFailure(Exception exception, string? endpoint);
}
