using FluentValidation;
using FluentValidation.Results;
using MediatR;

namespace Mila.SharedKernel.Infrastructure.Pipeline;

internal sealed class ValidationBehavior<TRequest, TResponse>(IEnumerable<IValidator<TRequest>> validators)
    : IPipelineBehavior<TRequest, TResponse>
    where TRequest : IUseCase
    where TResponse : IResult<TResponse>
{
    public Task<TResponse> Handle(TRequest request, RequestHandlerDelegate<TResponse> next, CancellationToken cancellationToken)
    {
        List<Error> errors = [.. validators.SelectMany(validator => validator.Validate(request).Errors).Select(ToError)];
        return errors.Count > 0 ? Task.FromResult(TResponse.Failure(errors)) : next(cancellationToken);
    }

    private static Error ToError(ValidationFailure failure)
    {
        var error = failure.CustomState as Error ?? Error.Invalid(null, "invalid", Phrase.Verbatim(failure.ErrorMessage));
        return error with { Field = error.Field ?? WireNames.Of(failure.PropertyName.Split('.')[^1]) };
    }
}
