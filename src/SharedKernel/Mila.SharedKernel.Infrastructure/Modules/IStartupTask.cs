namespace Mila.SharedKernel.Infrastructure.Modules;

/// <summary>
/// Runs as the system actor once the database is migrated, before the server or a command starts. Keep it quick and repeatable.
/// </summary>
public interface IStartupTask : IExtension
{
    Task RunAsync(CancellationToken cancellation);
}

/// <summary>Lines for the operator's console once the server listens, such as the link that creates the first admin.</summary>
public interface IStartupNotice : IExtension
{
    Task<IReadOnlyList<Phrase>> LinesAsync(CancellationToken cancellation);
}
