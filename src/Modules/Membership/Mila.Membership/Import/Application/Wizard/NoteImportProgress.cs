using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>A run's sign of life, for every process to see. It answers whether the run is still wanted.</summary>
internal sealed record NoteImportProgress(ImportAttempt Attempt, int RowsDone, int RowCount) : ICommand<bool>
{
    public Permission Permission => MemberPermissions.Import;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class NoteImportProgressHandler(ImportHistory history, ClubClock clock) : IHandler<NoteImportProgress, bool>
{
    public async Task<Result<bool>> Handle(NoteImportProgress request, CancellationToken cancellationToken)
    {
        var import = await history.LockAsync(request.Attempt, cancellationToken);
        import?.Advance(request.RowsDone, request.RowCount, clock.Now);
        return import is not null;
    }
}
