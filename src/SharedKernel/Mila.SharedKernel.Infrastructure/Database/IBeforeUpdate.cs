namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>Runs before the tables of an earlier release are migrated. A failure stops the update.</summary>
public interface IBeforeUpdate
{
    Task RunAsync(CancellationToken cancellation);
}
