using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>The newest first, with those that still wait for a decision.</summary>
internal sealed record ListImports(Paging Paging) : IQuery<Paged<ImportSummary>>
{
    public Permission Permission => MemberPermissions.Import;
}

internal sealed record ImportSummary(
    Guid Id,
    string FileName,
    string StartedBy,
    DateTimeOffset StartedAt,
    ImportState State,
    int Created,
    int Updated,
    int Unchanged,
    int Rejected);

internal sealed class ListImportsHandler(MembershipDbContext database, ClubClock clock) : IHandler<ListImports, Paged<ImportSummary>>
{
    public async Task<Result<Paged<ImportSummary>>> Handle(ListImports request, CancellationToken cancellationToken)
    {
        var page = await database.Set<MemberImport>().AsNoTracking()
            .OrderByDescending(import => import.StartedAt).ThenByDescending(import => import.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        return page.Map(Summarise);
    }

    private ImportSummary Summarise(MemberImport import)
    {
        var report = import.IsFinished ? import.Report! : new();
        return new(
            import.Id,
            import.FileName,
            import.StartedBy,
            import.StartedAt,
            import.StateAt(clock.Now),
            report.Created,
            report.Updated,
            report.Unchanged,
            report.Rejected);
    }
}
