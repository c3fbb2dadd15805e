using MediatR;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.SharedKernel.Infrastructure.Modules;

internal sealed record RunDataRepairs : ICommand
{
    public Permission Permission => SettingsPermissions.Manage;
}

internal sealed class DataRepairs(IEnumerable<IDataRepair> repairs, DatabaseSession session, UnitOfWork unitOfWork)
    : IHandler<RunDataRepairs>
{
    // Plain SQL: every start asks this, and should not pay for an EF model.
    public async Task<List<IDataRepair>> FindPendingAsync(CancellationToken cancellation)
    {
        await using var command = await session.CreateCommandAsync("SELECT ARRAY(SELECT name FROM kernel.data_repairs)", cancellation);
        var done = (string[])(await command.ExecuteScalarAsync(cancellation))!;
        await session.ReleaseAsync();
        return [.. repairs.Where(repair => !done.Contains(repair.Name)).OrderBy(repair => repair.Name, StringComparer.Ordinal)];
    }

    public async Task<Result<Unit>> Handle(RunDataRepairs request, CancellationToken cancellationToken)
    {
        foreach (var repair in await FindPendingAsync(cancellationToken))
        {
            await repair.RunAsync(cancellationToken);
            await unitOfWork.PublishEventsAsync(cancellationToken);
            unitOfWork.Clear();

            await using var note = await session.CreateCommandAsync(
                "INSERT INTO kernel.data_repairs (name) VALUES ($1)", cancellationToken, repair.Name);
            await note.ExecuteNonQueryAsync(cancellationToken);
        }

        return Result.Done;
    }
}
