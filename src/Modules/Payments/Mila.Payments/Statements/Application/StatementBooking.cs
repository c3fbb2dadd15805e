using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Statements.Application;

/// <summary>
/// Books lines in the order in which one depends on the other: reversals, collected debits, returns, transfers. The lines that wait and
/// that no person has decided on are judged again with them, so the order of the files makes no difference.
/// </summary>
internal sealed class StatementBooking(
    PaymentsDbContext database,
    MatchingData data,
    LineEffects effects,
    LineAttempts attempts,
    TransferBooking transfers,
    UnitOfWork unitOfWork)
{
    /// <param name="fresh">Lines that are not stored yet.</param>
    /// <returns>Warnings.</returns>
    public async Task<List<Phrase>> BookAsync(List<BankLine> fresh, CancellationToken cancellation)
    {
        var lines = new WorkingLines(database, unitOfWork, fresh);
        await lines.LoadAsync(
            database.BankLines.Matching(new WaitingLines()).Where(line => line.EntryId != null && line.ReviewedAt == null), cancellation);

        await PairReversalsAsync(lines, cancellation);
        var others = await BookCreditsAsync(lines, cancellation);
        await BookOutgoingAsync(lines, cancellation);
        await transfers.BookAsync(others, lines, cancellation);
        await lines.SaveAllAsync(cancellation);
        return lines.Warnings;
    }

    private async Task PairReversalsAsync(WorkingLines lines, CancellationToken cancellation)
    {
        var reversals = lines.Undecided.FindAll(line => line.Nature == PaymentNature.Reversal);
        if (reversals.Count == 0)
        {
            return;
        }

        await lines.LoadAsync(PossibleOriginalsOf(reversals), cancellation);
        var matcher = new ReversalMatcher(lines.All);
        foreach (var reversal in reversals)
        {
            if (matcher.OriginalOf(reversal) is not { } original)
            {
                reversal.Wait(new(MatchReason.UnknownReversal)).ThrowIfFailed();
                continue;
            }

            var refused = original.Exists(line => line.Status == LineStatus.Booked)
                ? await attempts.TakeAsync([original], _ => effects.TakeBackAsync(original, cancellation), cancellation)
                : [];
            if (refused.Count > 0)
            {
                lines.Refuse(reversal, new(MatchReason.Reversal) { PartnerId = original[0].Id }, refused[original]);
                continue;
            }

            reversal.Reverse(original).ThrowIfFailed();
        }

        if (matcher.HasGivenUp)
        {
            lines.Warnings.Add(Phrase.Of("Too many entries are alike to find what each reversal takes back. Some reversals wait."));
        }

        await lines.SaveChangedAsync(cancellation);
    }

    private IQueryable<BankLine> PossibleOriginalsOf(List<BankLine> reversals)
    {
        var amounts = reversals.Select(reversal => -reversal.Amount).Distinct().ToList();
        var days = reversals.Select(reversal => reversal.BookedOn).Distinct()
            .SelectMany(day => Enumerable.Range(-ReversalMatcher.Days, ReversalMatcher.Days + 1).Select(day.AddDays))
            .Distinct()
            .ToList();
        return database.BankLines.Where(line => days.Contains(line.BookedOn) && (amounts.Contains(line.Amount) || line.RunId != null));
    }

    /// <returns>The money that came in and has nothing to do with a debit.</returns>
    private async Task<List<BankLine>> BookCreditsAsync(WorkingLines lines, CancellationToken cancellation)
    {
        var incoming = lines.Undecided.Where(line => line.Amount > 0).ToLookup(line => line.Nature);
        incoming[PaymentNature.CameBack].ToList().ForEach(line => line.Wait(new(MatchReason.CameBack)).ThrowIfFailed());
        var credits = incoming[PaymentNature.Ordinary].ToList();
        if (credits.Count == 0)
        {
            return [];
        }

        var matcher = await data.ForCreditsAsync(credits, cancellation);
        var matches = credits.ConvertAll(line => (Line: line, Match: matcher.Match(line.Payment, line.BookedOn)));
        await BookForDebitsAsync(matches, effects.CollectAsync, lines, cancellation);
        return [.. matches.Where(each => each.Match is null).Select(each => each.Line)];
    }

    private async Task BookOutgoingAsync(WorkingLines lines, CancellationToken cancellation)
    {
        var outgoing = lines.Undecided.FindAll(line => line.Amount <= 0 && line.Nature != PaymentNature.Reversal);
        if (outgoing.Count == 0)
        {
            return;
        }

        // A line that names its debit comes before one that could mean the same debit.
        var matcher = new ReturnMatcher(await data.ForReturnsAsync(outgoing, cancellation));
        var matches = outgoing.OrderBy(line => !OwnId.IsOfDebit(OwnId.In(line.Payment)))
            .Select(line => (Line: line, Match: matcher.Match(line.Payment, line.BookedOn)))
            .ToList();
        await BookForDebitsAsync(matches, effects.ReturnAsync, lines, cancellation);
        matches.FindAll(each => each.Match is null).ForEach(each => each.Line.SetAside(MatchReason.Outgoing).ThrowIfFailed());
    }

    private async Task BookForDebitsAsync(
        List<(BankLine Line, LineMatch? Match)> matches,
        Func<List<MatchedLine>, CancellationToken, Task> book,
        WorkingLines lines,
        CancellationToken cancellation)
    {
        var matched = matches.FindAll(each => each.Match is not null).ConvertAll(each => new MatchedLine(each.Line, each.Match!));
        var refused = await attempts.TakeAsync(matched.FindAll(each => each.Match.IsProof), part => book(part, cancellation), cancellation);
        foreach (var each in matched)
        {
            if (refused.TryGetValue(each, out var cause))
            {
                lines.Refuse(each.Line, each.Match, cause);
            }
            else
            {
                (each.Match.IsProof ? each.Line.BookForDebits(each.Match.Reason, each.Match.Debits) : each.Line.Wait(each.Match))
                    .ThrowIfFailed();
            }
        }
    }
}
