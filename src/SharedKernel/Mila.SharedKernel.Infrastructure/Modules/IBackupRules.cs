namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>A module's exceptions from the rule that a backup holds every table and a restore brings back every row as it was.</summary>
public interface IBackupRules : IExtension
{
    /// <summary>As <c>schema.table</c>. They are empty after a restore.</summary>
    IEnumerable<string> TransientTables => [];

    /// <summary>While one of these has a row, a restore needs <c>--replace</c>.</summary>
    IEnumerable<string> GuardedTables => [];

    /// <summary>Runs inside the restore's transaction, on the present release's tables.</summary>
    /// <param name="secretsAreLost">The backup was made under another secret key, so nothing sealed can be opened.</param>
    /// <returns>What the operator has to know or do.</returns>
    Task<IReadOnlyList<Phrase>> AfterRestoreAsync(bool secretsAreLost, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Phrase>>([]);
}
