using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Statements.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Payments.Statements.Application;

/// <summary>A line that is not stored yet, with all that the statement said of it.</summary>
internal sealed record NewLine(BankLine Line, BankPayment Payment);

/// <summary>Books new lines in the order in which one depends on the other: collected debits, then returns, then transfers.</summary>
internal sealed class StatementBooking(PaymentsDbContext database, DebitBooking debitBooking, UnitOfWork unitOfWork, ISender sender)
{
    public async Task BookAsync(IEnumerable<NewLine> newLines, CancellationToken cancellation)
    {
        var lines = newLines.OrderBy(each => each.Line.BookedOn).ToList();
        var mandates = await MandatesNamedAsync(lines, cancellation);
        var matcher = await LoadDebitsAsync(lines, mandates, cancellation);
        var debits = new DebitLineBooking(debitBooking);

        List<NewLine> transfers = [];
        foreach (var credit in lines.Where(each => each.Line.Amount > 0))
        {
            if (matcher.MatchCredit(credit.Payment, credit.Line.BookedOn) is { } match)
            {
                BookCredit(credit.Line, match, debits).ThrowIfFailed();
            }
            else
            {
                transfers.Add(credit);
            }
        }

        foreach (var outgoing in lines.Where(each => each.Line.Amount <= 0))
        {
            BookOutgoing(outgoing.Line, matcher.MatchOutgoing(outgoing.Payment), debits).ThrowIfFailed();
        }

        await debits.RecordAsync(cancellation);
        await BookTransfersAsync(transfers, mandates, cancellation);

        var booked = lines.ConvertAll(each => each.Line);
        await database.CopyAsync(booked, cancellation);
        unitOfWork.Collect(booked);
    }

    private static Result<Unit> BookCredit(BankLine line, DebitMatch match, DebitLineBooking debits) => match.IsSure
        ? debits.Collect(line, match.Reason, match.Debits)
        : line.Wait(match.Reason, [.. match.Debits.Select(debit => debit.PayerId)]);

    private static Result<Unit> BookOutgoing(BankLine line, DebitMatch? match, DebitLineBooking debits)
    {
        if (match is null)
        {
            return line.SetAside(isReview: false);
        }

        return match.IsSure
            ? debits.Return(line, match.Reason, match.Debits[0])
            : line.Wait(match.Reason, [.. match.Debits.Select(debit => debit.PayerId)], match.Debits.SingleOrDefault());
    }

    private async Task BookTransfersAsync(List<NewLine> transfers, MandateIndex mandates, CancellationToken cancellation)
    {
        if (transfers.Count == 0)
        {
            return;
        }

        var items = (await sender.Send(new GetOpenItems(), cancellation)).Value;
        var households = new Households((await sender.Send(new GetPeopleOfHouseholds(), cancellation)).Value);
        var matcher = new TransferMatcher(items, mandates, households);
        var open = new OpenAmounts(items);
        List<IncomingMoney> receipts = [];
        foreach (var (line, payment) in transfers)
        {
            var match = matcher.Match(payment, open);
            if (match.IsSure)
            {
                var shares = open.Divide(line.Amount, match.PayerIds);
                open.Deduct(shares);
                receipts.AddRange(line.BookAsTransfer(match.Reason, shares).Value);
            }
            else
            {
                line.Wait(match.Reason, match.PayerIds).ThrowIfFailed();
            }
        }

        (await sender.Send(new BookReceipts(receipts), cancellation)).ThrowIfFailed();
    }

    private async Task<MandateIndex> MandatesNamedAsync(List<NewLine> lines, CancellationToken cancellation)
    {
        var ibans = lines.Select(each => each.Payment.Iban).Distinct().ToList();
        var keys = lines.SelectMany(each => MandateIndex.KeysIn(each.Payment)).Distinct().ToList();
        var found = await (
            from mandate in database.Mandates
            where ibans.Contains(mandate.Iban) || keys.Contains(mandate.ReferenceKey)
            join link in database.MandateLinks on mandate.Id equals link.MandateId
            orderby link.MemberId
            select new { mandate.Iban, mandate.ReferenceKey, link.MemberId }).ToListAsync(cancellation);
        return new(found.ToLookup(row => row.ReferenceKey, row => row.MemberId), found.ToLookup(row => row.Iban, row => row.MemberId));
    }

    // The runs that the lines name, the open ones, and the debits of members whose account or mandate a line names.
    private async Task<DebitMatcher> LoadDebitsAsync(List<NewLine> lines, MandateIndex mandates, CancellationToken cancellation)
    {
        var runs = await database.Runs.AsNoTracking().ToListAsync(cancellation);
        var named = lines.SelectMany(each => DebitMatcher.RunsIn(each.Payment)).ToHashSet();
        var firstDay = lines.Select(each => each.Line.BookedOn).DefaultIfEmpty().Min();
        var runIds = runs
            .Where(run => named.Contains(BankNumbers.Compact(run.MessageId))
                || run.CollectOn.AddDays(DebitMatcher.DaysAroundDueDate) >= firstDay)
            .Select(run => run.Id)
            .ToList();
        var returning = lines
            .Where(each => each.Line.Amount < 0)
            .SelectMany(each => mandates.ByReference(each.Payment).Concat(mandates.ByIban(each.Payment)))
            .ToList();

        var candidates = await database.Debits
            .Where(debit => debit.Status == DebitStatus.Pending || runIds.Contains(debit.RunId) || returning.Contains(debit.PayerId))
            .OrderBy(debit => debit.Id)
            .ToListAsync(cancellation);
        return new(runs, candidates, mandates);
    }
}
