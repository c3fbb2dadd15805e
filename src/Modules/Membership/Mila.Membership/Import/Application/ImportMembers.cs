using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>
/// The import, for the page, the command and the API alike. Send it through <see cref="MemberImporter"/> to get its report.
/// </summary>
/// <param name="File">Seekable.</param>
/// <param name="Attempt">Of a file that was uploaded on the page; null for one that comes and goes in one call.</param>
internal sealed record ImportMembers(Stream File, string FileName, ImportOptions Options, ImportAttempt? Attempt = null) : ICommand<Guid>
{
    /// <summary>The reasons are in the <see cref="ImportTally"/>.</summary>
    public static Error Refused { get; } = Error.Invalid("file", "import_refused", Phrase.Of("Nothing was imported."));

    public Permission Permission => MemberPermissions.Import;

    public bool DryRun => Options.DryRun;
}

internal sealed class ImportMembersHandler(
    MembershipDbContext database,
    MemberAccess access,
    Definitions definitions,
    ImportPlanner planner,
    ModuleColumns modules,
    RowWriter writer,
    RejectedRows rejectedRows,
    ImportHistory history,
    ImportTally tally,
    UnitOfWork unitOfWork,
    Translator translator) : IHandler<ImportMembers, Guid>
{
    private const int ChunkSize = 2000;

    public async Task<Result<Guid>> Handle(ImportMembers request, CancellationToken cancellationToken)
    {
        var plan = await planner.PlanAsync(request.File, request.Options, cancellationToken);
        if (tally.IsRefused)
        {
            return ImportMembers.Refused;
        }

        var importId = request.Attempt?.ImportId ?? (await history.AddAsync(request.FileName, request.Options, cancellationToken)).Id;
        var groups = new ImportGroups(await definitions.GroupsAsync(cancellationToken));
        var checker = new RowChecker(access, modules, plan, groups);
        tally.Recorder = new(plan, groups, modules, translator);
        foreach (var chunk in plan.Table.Rows.Chunk(ChunkSize))
        {
            var rows = await checker.CheckAsync(chunk, cancellationToken);
            await writer.WriteAsync(importId, rows, plan, groups, cancellationToken);
            rows.ForEach(tally.Count);
            unitOfWork.Clear();
        }

        if (tally.Reasons.Count > 0)
        {
            tally.RejectedFile = await rejectedRows.WriteAsync(plan, tally.Reasons, cancellationToken);
            if (!request.Options.SkipInvalid)
            {
                return ImportMembers.Refused;
            }
        }

        if (!request.DryRun)
        {
            await RefreshStatisticsAsync(cancellationToken);
            var import = await (request.Attempt is { } attempt
                ? history.LockAsync(attempt, cancellationToken)
                : history.LockAsync(importId, cancellationToken));
            if (import is null)
            {
                return MemberImport.Superseded;
            }

            var report = tally.Report();
            unitOfWork.Raise(new ImportFinished(report.Created, report.Updated, report.Unchanged, report.Rejected));
            import.Finish(report, plan.Mapping.Columns.Select(column => column.NewField?.Id).OfType<Guid>(), groups.Created);
            await history.StoreAsync(importId, ImportFileKind.Upload, null, cancellationToken);
            await history.StoreAsync(importId, ImportFileKind.RejectedRows, tally.RejectedFile, cancellationToken);
        }

        return importId;
    }

    // Until autovacuum comes by, the planner would take the grown tables, other modules' too, for the small ones they were.
    // A quarter of the usual sample does for that long.
    private async Task RefreshStatisticsAsync(CancellationToken cancellation)
    {
        if (tally.Report().Created > ChunkSize)
        {
            await database.Database.ExecuteSqlRawAsync("SET LOCAL default_statistics_target = 25; ANALYZE (SKIP_LOCKED)", cancellation);
        }
    }
}
