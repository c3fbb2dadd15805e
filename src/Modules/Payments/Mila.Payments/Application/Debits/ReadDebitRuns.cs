using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Application.Debits;

internal sealed record ListDebitRuns(Paging Paging) : IQuery<Paged<RunSummary>>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

/// <summary>A run with a page of its debits, returned ones first.</summary>
internal sealed record GetDebitRun(Guid Id, Paging Paging) : IQuery<(RunSummary Run, Paged<(Debit Debit, string Name)> Debits)>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed record GetDebitFile(Guid Id) : IQuery<Download>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed record RunSummary(DebitRun Run, int Count, decimal Sum, int Pending, int Collected, int Returned, decimal Charges)
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such debit run."));

    public DebitStatus Status => this switch
    {
        { Pending: > 0 } => DebitStatus.Pending,
        { Collected: > 0 } or { Returned: > 0 } => DebitStatus.Collected,
        _ => DebitStatus.Cancelled,
    };
}

internal sealed class ReadDebitRunsHandler(PaymentsDbContext database, ISender sender)
    : IHandler<ListDebitRuns, Paged<RunSummary>>,
        IHandler<GetDebitRun, (RunSummary Run, Paged<(Debit Debit, string Name)> Debits)>,
        IHandler<GetDebitFile, Download>
{
    public async Task<Result<Paged<RunSummary>>> Handle(ListDebitRuns request, CancellationToken cancellationToken) =>
        await Summaries(database.Runs.OrderByDescending(run => run.Id)).ToPageAsync(request.Paging, database.Runs, cancellationToken);

    public async Task<Result<(RunSummary Run, Paged<(Debit Debit, string Name)> Debits)>> Handle(
        GetDebitRun request, CancellationToken cancellationToken)
    {
        if (await Summaries(database.Runs.Where(run => run.Id == request.Id)).SingleOrDefaultAsync(cancellationToken) is not { } summary)
        {
            return RunSummary.NotFound;
        }

        var debits = await database.Debits.AsNoTracking()
            .Where(debit => debit.RunId == request.Id)
            .OrderBy(debit => debit.Status != DebitStatus.Returned)
            .ThenBy(debit => debit.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        var names = (await sender.Send(new GetMembers([.. debits.Items.Select(debit => debit.MemberId)]), cancellationToken)).Value
            .ToDictionary(member => member.Id, member => member.Data.DisplayName);
        return (summary, debits.Map(debit => (debit, names.GetValueOrDefault(debit.MemberId, "–"))));
    }

    public async Task<Result<Download>> Handle(GetDebitFile request, CancellationToken cancellationToken) =>
        await database.DebitFiles.AsNoTracking().SingleOrDefaultAsync(file => file.RunId == request.Id, cancellationToken) is { } found
            ? Download.Of($"{DebitRun.MessageIdOf(found.RunId)}.xml", "application/xml", found.Content)
            : RunSummary.NotFound;

    private IQueryable<RunSummary> Summaries(IQueryable<DebitRun> runs) => runs.AsNoTracking().Select(run => new RunSummary(
        run,
        database.Debits.Count(debit => debit.RunId == run.Id),
        database.Debits.Where(debit => debit.RunId == run.Id).Sum(debit => debit.Amount),
        database.Debits.Count(debit => debit.RunId == run.Id && debit.Status == DebitStatus.Pending),
        database.Debits.Count(debit => debit.RunId == run.Id && debit.Status == DebitStatus.Collected),
        database.Debits.Count(debit => debit.RunId == run.Id && debit.Status == DebitStatus.Returned),
        database.Debits.Where(debit => debit.RunId == run.Id).Sum(debit => debit.Charge)));
}
