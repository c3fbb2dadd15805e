using MediatR;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>Keeps the report of a run that was rolled back. One that commits has recorded itself in its own transaction.</summary>
/// <param name="Outcome">Null if the run broke off.</param>
internal sealed record EndImportAttempt(ImportAttempt Attempt, ImportOutcome? Outcome) : ICommand
{
    public Permission Permission => MemberPermissions.Import;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class EndImportAttemptHandler(ImportHistory history) : IHandler<EndImportAttempt>
{
    public async Task<Result<Unit>> Handle(EndImportAttempt request, CancellationToken cancellationToken)
    {
        var import = await history.LockAsync(request.Attempt, cancellationToken);
        import?.Stop();
        if (import is not null && request.Outcome is { } outcome)
        {
            import.Show(outcome.Report);
            await history.StoreRemarksAsync(import.Id, outcome.Remarks, cancellationToken);
            await history.StoreAsync(import.Id, ImportFileKind.RejectedRows, outcome.RejectedFile, cancellationToken);
        }

        return Result.Done;
    }
}
