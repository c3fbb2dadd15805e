namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>
/// Mends what an earlier release has stored, by the module's own rules and with entries in the history, which a migration's SQL has
/// not. It runs once for a database, as the system actor, after the migrations; and again after an older backup is restored.
/// </summary>
public interface IDataRepair : IExtension
{
    /// <summary>Stored once it has run, so it never changes.</summary>
    string Name { get; }

    Task RunAsync(CancellationToken cancellation);
}
