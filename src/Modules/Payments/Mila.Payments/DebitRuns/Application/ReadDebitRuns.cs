using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

internal sealed record ListDebitRuns(Paging Paging) : IQuery<Paged<RunSummary>>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <summary>A run with a page of its debits, those that came back or were taken back first.</summary>
internal sealed record GetDebitRun(Guid Id, Paging Paging) : IQuery<(RunSummary Run, Paged<NamedDebit> Debits)>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed record GetDebitFile(Guid Id) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class ReadDebitRunsHandler(PaymentsDbContext database, DebitReader reader)
    : IHandler<ListDebitRuns, Paged<RunSummary>>,
        IHandler<GetDebitRun, (RunSummary Run, Paged<NamedDebit> Debits)>,
        IHandler<GetDebitFile, Download>
{
    public async Task<Result<Paged<RunSummary>>> Handle(ListDebitRuns request, CancellationToken cancellationToken)
    {
        var runs = await database.Runs.AsNoTracking().OrderByDescending(run => run.Id).ToPageAsync(request.Paging, cancellationToken);
        var totals = await TotalsAsync([.. runs.Items.Select(run => run.Id)], cancellationToken);
        return runs.Map(run => new RunSummary(run, totals.FindAll(total => total.RunId == run.Id)));
    }

    public async Task<Result<(RunSummary Run, Paged<NamedDebit> Debits)>> Handle(GetDebitRun request, CancellationToken cancellationToken)
    {
        if (await database.Runs.AsNoTracking().SingleOrDefaultAsync(run => run.Id == request.Id, cancellationToken) is not { } found)
        {
            return RunSummary.NotFound;
        }

        var debits = await database.Debits.AsNoTracking()
            .Where(debit => debit.RunId == request.Id)
            .OrderByDescending(debit => debit.Status == DebitStatus.Returned || debit.TakenBackAmount > 0)
            .ThenBy(debit => debit.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        var summary = new RunSummary(found, await TotalsAsync([found.Id], cancellationToken));
        return (summary, new Paged<NamedDebit>(await reader.NameAsync(debits.Items, cancellationToken), debits.Paging, debits.Total));
    }

    public async Task<Result<Download>> Handle(GetDebitFile request, CancellationToken cancellationToken)
    {
        var found = await database.DebitFiles.AsNoTracking().SingleOrDefaultAsync(file => file.RunId == request.Id, cancellationToken);
        if (found is null)
        {
            return RunSummary.NotFound;
        }

        return Download.Of($"{DebitRun.MessageIdOf(found.RunId)}.xml", "application/xml", found.Content);
    }

    private Task<List<DebitTotal>> TotalsAsync(Guid[] runIds, CancellationToken cancellation) => database.Debits
        .Where(debit => runIds.Contains(debit.RunId))
        .GroupBy(debit => new { debit.RunId, debit.Status })
        .Select(debits => new DebitTotal(
            debits.Key.RunId,
            debits.Key.Status,
            debits.Count(),
            debits.Sum(debit => debit.Amount),
            debits.Sum(debit => debit.TakenBackAmount),
            debits.Sum(debit => debit.Charge)))
        .ToListAsync(cancellation);
}
