using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>Marks an uploaded file as being previewed or imported, which ends any preview before it.</summary>
internal sealed record StartImport(Guid Id, ImportOptions Options) : ICommand<ImportAttempt>
{
    public Permission Permission => MemberPermissions.Import;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class StartImportHandler(ImportHistory history, ActorContext actors, ClubClock clock) : IHandler<StartImport, ImportAttempt>
{
    public async Task<Result<ImportAttempt>> Handle(StartImport request, CancellationToken cancellationToken) =>
        (await history.LockAsync(request.Id, cancellationToken))?.Start(request.Options, actors.Current, clock.Now)
            ?? MemberImport.NotFound;
}
