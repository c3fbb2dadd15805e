namespace Mila.SharedKernel;

/// <summary>
/// A refusal from code that returns no result, such as an event handler. The pipeline rolls back and answers with its errors.
/// </summary>
public sealed class RuleViolationException(IReadOnlyList<Error> errors) : Exception(string.Join(" ", errors.Select(error => error.Message)))
{
    public RuleViolationException(Error error)
        : this([error])
    {
    }

    public IReadOnlyList<Error> Errors { get; } = errors;
}
