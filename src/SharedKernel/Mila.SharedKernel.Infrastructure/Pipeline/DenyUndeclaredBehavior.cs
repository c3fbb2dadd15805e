using MediatR;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>The other behaviours apply to use cases only, so anything else must not reach its handler.</summary>
internal sealed class DenyUndeclaredBehavior<TRequest, TResponse> : IPipelineBehavior<TRequest, TResponse>
    where TRequest : notnull
{
    public Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken) =>
        request is IUseCase && typeof(TResponse).IsAssignableTo(typeof(IResult<object>))
            ? next(cancellationToken)
            : throw new RuleViolationException(Error.Forbidden);
}
