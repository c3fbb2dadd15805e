using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>Deletes an uploaded file that was not imported.</summary>
internal sealed record DiscardImport(Guid Id) : ICommand
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed class DiscardImportHandler(MembershipDbContext database, ImportHistory history, ClubClock clock) : IHandler<DiscardImport>
{
    public async Task<Result<Unit>> Handle(DiscardImport request, CancellationToken cancellationToken)
    {
        if (await history.LockAsync(request.Id, cancellationToken) is not { } import)
        {
            return MemberImport.NotFound;
        }

        import.CheckNotStarted(clock.Now).ThrowIfFailed();
        await database.Set<MemberImport>().Where(stored => stored.Id == import.Id).ExecuteDeleteAsync(cancellationToken);
        return Result.Done;
    }
}
