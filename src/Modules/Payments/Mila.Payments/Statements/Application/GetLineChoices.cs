using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.Statements.Application;

/// <summary>What a waiting line may be, other than a member's transfer.</summary>
/// <param name="Search">Whose debits to offer; by default those that fit the line.</param>
/// <param name="ChosenDebits">Offered in any case.</param>
internal sealed record GetLineChoices(Guid Id, string? Search, IReadOnlyList<Guid> ChosenDebits) : IQuery<LineChoices>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <param name="Runs">Those whose sum it may be.</param>
/// <param name="Debits">Those that it may return.</param>
/// <param name="Originals">Those that it may reverse.</param>
internal sealed record LineChoices(IReadOnlyList<RunChoice> Runs, IReadOnlyList<DebitOffer> Debits, IReadOnlyList<BankLine> Originals);

internal sealed record RunChoice(DebitRun Run, bool IsCancelled);

/// <param name="PayerName">Null if the payer has been deleted.</param>
internal sealed record DebitOffer(Debit Debit, DebitRun Run, string? PayerName);

internal sealed class GetLineChoicesHandler(PaymentsDbContext database, MatchingData data) : IHandler<GetLineChoices, LineChoices>
{
    private const int Limit = 20;
    private const int DaysAround = 120;

    public async Task<Result<LineChoices>> Handle(GetLineChoices request, CancellationToken cancellationToken)
    {
        if (await database.BankLines.AsNoTracking().SingleOrDefaultAsync(line => line.Id == request.Id, cancellationToken) is not { } line)
        {
            return BankLine.Outdated;
        }

        return new LineChoices(
            line.Amount > 0 ? await RunsAsync(line, cancellationToken) : [],
            line.Amount < 0 ? await DebitsAsync(line, request, cancellationToken) : [],
            line.Amount < 0 || line.Payment.Nature != PaymentNature.Ordinary ? await OriginalsAsync(line, cancellationToken) : []);
    }

    private async Task<List<RunChoice>> RunsAsync(BankLine line, CancellationToken cancellation)
    {
        var (from, until) = (line.BookedOn.AddDays(-DaysAround), line.BookedOn.AddDays(DaysAround));
        var runs = await database.Runs.AsNoTracking()
            .Where(run => (run.CollectOn >= from && run.CollectOn <= until) || run.Id == line.RunId)
            .Where(run => database.Debits.Where(debit => debit.RunId == run.Id).Sum(debit => debit.Amount) >= line.Amount)
            .OrderByDescending(run => run.CollectOn)
            .ToListAsync(cancellation);
        var matcher = await data.ForRunsAsync(runs, cancellation);
        return
        [
            .. from run in runs
               let debits = matcher.AddingUpTo(line.Amount, run)
               where debits is not null && !debits.Exists(matcher.IsCredited)
               select new RunChoice(run, debits.Exists(debit => debit.Status == DebitStatus.Cancelled)),
        ];
    }

    private async Task<List<DebitOffer>> DebitsAsync(BankLine line, GetLineChoices request, CancellationToken cancellation)
    {
        var people = await data.PeopleAsync(cancellation);
        var known = await data.ForReturnsAsync([line], cancellation);
        List<Guid> payerIds = TypedText.Line(request.Search) is { } text
            ? [.. people.Search(text, Limit).SelectMany(person => new[] { person.Id, person.PayerId })]
            : [.. known.UnderMandateOf(line.Payment).Concat(known.FromAccountOf(line.Payment)).Select(debit => debit.PayerId)];
        var isOfAnybody = request.Search is null && payerIds.Count == 0;
        List<Guid> namedIds = isOfAnybody ? [.. people.Search(line.Name ?? "", Limit).Select(person => person.PayerId)] : [];
        var (most, least) = (-line.Amount, -line.Amount - ReturnCharges.Highest);
        var until = line.BookedOn.AddDays(ReturnMatcher.DaysBeforeDueDate);
        var found = await (
            from debit in database.Debits.AsNoTracking()
            join run in database.Runs on debit.RunId equals run.Id
            let isChosen = request.ChosenDebits.Contains(debit.Id)
            let isOffered = isOfAnybody ? debit.Amount >= least && run.CollectOn <= until : payerIds.Contains(debit.PayerId)
            where debit.Status != DebitStatus.Returned && debit.Amount <= most && (isChosen || isOffered)
            orderby isChosen descending, debit.Status == DebitStatus.Cancelled, namedIds.Contains(debit.PayerId) descending,
                run.CollectOn > until, run.CollectOn descending, debit.Id
            select new { Debit = debit, Run = run }).Take(Limit + request.ChosenDebits.Count).ToListAsync(cancellation);
        return found.ConvertAll(each => new DebitOffer(each.Debit, each.Run, people.WithIds([each.Debit.PayerId]).FirstOrDefault()?.Name));
    }

    private Task<List<BankLine>> OriginalsAsync(BankLine line, CancellationToken cancellation)
    {
        var from = line.BookedOn.AddDays(-DaysAround);
        return database.BankLines.AsNoTracking()
            .Where(other => other.Amount == -line.Amount && other.BookedOn >= from && other.BookedOn <= line.BookedOn)
            .Where(other => other.Status != LineStatus.Booked || other.PartnerId == null)
            .OrderByDescending(other => other.Name == line.Name)
            .ThenByDescending(other => other.BookedOn)
            .Take(Limit)
            .ToListAsync(cancellation);
    }
}
