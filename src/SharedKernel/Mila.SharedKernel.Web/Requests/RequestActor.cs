using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Api;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>Gives a request its actor: the signed-in user with their present role, or the anonymous one.</summary>
internal static class RequestActor
{
    public static async Task BeginAsync(HttpContext context, RequestDelegate next)
    {
        var actor = Guid.TryParse(context.User.FindFirstValue(ClaimTypes.NameIdentifier), out var userId)
            ? await context.RequestServices.GetRequiredService<IActorResolver>()
                .ResolveAsync(userId, context.User.FindFirstValue(ClaimTypes.Name) ?? "", context.RequestAborted)
            : Actor.Anonymous;
        context.RequestServices.GetRequiredService<ActorContext>().Begin(actor);

        // Before the body is read, so that nobody without a token makes Mila parse anything.
        if (actor.Kind == ActorKind.Anonymous
            && context.IsApiCall()
            && context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null)
        {
            throw new RuleViolationException(ApiCall.TokenNeeded);
        }

        await next(context);
    }
}
