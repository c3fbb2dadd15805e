namespace Mila.SharedKernel.Infrastructure.Pipeline;

/// <summary>What the caller expects of the records. The request's first command checks it in its transaction, and goes alone.</summary>
public sealed class Precondition
{
    private Func<Task>? _check;

    internal bool IsSet => _check is not null;

    /// <param name="check">Throws a <see cref="RuleViolationException"/> to refuse the command.</param>
    public void Set(Func<Task> check) => _check = check;

    // Once only, since the command itself changes what the check reads.
    internal Task CheckAsync() => Interlocked.Exchange(ref _check, null)?.Invoke() ?? Task.CompletedTask;
}
