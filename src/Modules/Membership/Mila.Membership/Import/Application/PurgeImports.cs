using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>Files and reports hold personal data, and go after <see cref="MemberImport.Retention"/>. The history and undo stay.</summary>
internal sealed record PurgeImports : ICommand
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed class PurgeImportsHandler(MembershipDbContext database, ClubClock clock) : IHandler<PurgeImports>
{
    public async Task<Result<Unit>> Handle(PurgeImports request, CancellationToken cancellationToken)
    {
        var limit = clock.Now - MemberImport.Retention;
        var old = database.Set<MemberImport>().Where(import => import.StartedAt < limit);
        await old.Where(import => import.State != ImportState.Done && import.State != ImportState.Undone)
            .ExecuteDeleteAsync(cancellationToken);
        await database.Set<ImportFile>().Where(file => old.Any(import => import.Id == file.ImportId)).ExecuteDeleteAsync(cancellationToken);
        (await old.ToListAsync(cancellationToken)).ForEach(import => import.ForgetDetails());
        return Result.Done;
    }
}
