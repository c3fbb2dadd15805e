using MediatR;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

internal sealed class AuthorizationBehavior<TRequest, TResponse>(ActorContext actors) : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
    where TResponse : IResult<TResponse>
{
    public Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        if (actors.May(request.Permission))
        {
            return next(cancellationToken);
        }

        var isKnown = actors.Acting is { Kind: not ActorKind.Anonymous };
        return Task.FromResult(TResponse.Failure([isKnown ? Error.Forbidden : Error.Unauthenticated]));
    }
}
