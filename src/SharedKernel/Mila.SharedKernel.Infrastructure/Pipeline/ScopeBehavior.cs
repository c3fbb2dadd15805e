using MediatR;
using Microsoft.Extensions.DependencyInjection;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>Lets an actor with a limited scope through only if the request says how it keeps to that scope.</summary>
internal sealed class ScopeBehavior<TRequest, TResponse>(ActorContext actors, IServiceProvider services)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
    where TResponse : IResult<TResponse>
{
    public async Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        var refusal = await FindRefusalAsync(request, actors.Current, cancellationToken);
        if (refusal is not null)
        {
            return TResponse.Failure([refusal]);
        }

        return await next(cancellationToken);
    }

    private async Task<Error?> FindRefusalAsync(TRequest request, Actor actor, CancellationToken cancellation)
    {
        if (actor.ScopeOf(request.Permission) == Scope.All)
        {
            return null;
        }

        return request switch
        {
            IAboutOneRecord aboutOne => await CheckRecordAsync(aboutOne, cancellation),
            IAboutActingUser when actor.UserId is not null => null,
            IReadsThroughScope => null,
            _ => Error.Forbidden,
        };
    }

    private async Task<Error?> CheckRecordAsync(IAboutOneRecord request, CancellationToken cancellation)
    {
        // Resolved only here: most requests need no check, and a check brings its module's database context with it.
        var checks = services.GetServices<IScopeCheck>().Where(check => check.AppliesTo(request)).ToList();
        if (checks.Count == 0)
        {
            return Error.Forbidden;
        }

        foreach (var check in checks)
        {
            if (!await check.IsInScopeAsync(request, cancellation))
            {
                return request is IReadOnlyUseCase ? check.NotFound : Error.Forbidden;
            }
        }

        return null;
    }
}
