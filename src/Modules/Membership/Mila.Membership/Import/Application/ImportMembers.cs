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
    public const int ChunkSize = 2000;

    /// <summary>The reasons are in the <see cref="ImportTally"/>.</summary>
    public static Error Refused { get; } = Error.Invalid("file", "import_refused", Phrase.Of("Nothing was imported."));

    public Permission Permission => MemberPermissions.Import;

    public bool DryRun => Options.DryRun;
}

internal sealed class ImportMembersHandler(
    MembershipDbContext database,
    MemberAccess access,
    ImportTargets targets,
    ImportPlanner planner,
    ModuleColumns modules,
    RowWriter writer,
    RejectedRows rejectedRows,
    ImportHistory history,
    ImportTally tally,
    UnitOfWork unitOfWork,
    Translator translator) : IHandler<ImportMembers, Guid>
{
    public async Task<Result<Guid>> Handle(ImportMembers request, CancellationToken cancellationToken)
    {
        var plan = await planner.PlanAsync(request.File, request.Options, cancellationToken);
        if (tally.IsRefused)
        {
            return ImportMembers.Refused;
        }

        var importId = request.Attempt?.ImportId ?? (await history.AddAsync(request.FileName, request.Options, cancellationToken)).Id;
        var checker = new RowChecker(access, modules, plan);
        tally.Recorder = new(plan, targets, modules, tally.Log, translator);
        foreach (var rows in plan.Survey.Members().Chunk(ImportMembers.ChunkSize).Select(chunk => chunk.ToList()))
        {
            await checker.CheckAsync(rows, cancellationToken);
            await writer.WriteAsync(importId, rows, plan, cancellationToken);
            rows.ForEach(tally.Count);
            unitOfWork.Clear();
        }

        await writer.FinishAsync(importId, plan, cancellationToken);
        tally.Conclude(request.Options.Answers.Keys);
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
            var fields = plan.List.Mapping.Columns.Select(column => column.NewField?.Id).OfType<Guid>();
            import.Finish(report, fields, plan.List.Groups.Created, plan.List.Session.Created);
            await history.StoreRemarksAsync(importId, tally.Log.Groups, cancellationToken);
            await history.StoreAsync(importId, ImportFileKind.Upload, null, cancellationToken);
            await history.StoreAsync(importId, ImportFileKind.RejectedRows, tally.RejectedFile, cancellationToken);
        }

        return importId;
    }

    // Until autovacuum comes by, the planner would take the grown tables, other modules' too, for the small ones they were.
    // A quarter of the usual sample does for that long.
    private async Task RefreshStatisticsAsync(CancellationToken cancellation)
    {
        if (tally.Report().Created > ImportMembers.ChunkSize)
        {
            await database.Database.ExecuteSqlRawAsync("SET LOCAL default_statistics_target = 25; ANALYZE (SKIP_LOCKED)", cancellation);
        }
    }
}
