using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Application.Debits;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Lines = System.Collections.Generic.List<(Mila.Payments.Domain.BankLine Line, Mila.Payments.Domain.BankPayment Payment)>;

namespace Mila.Payments.Application.Statements;

/// <summary>Books new lines in the order in which one depends on the other: collected debits, then returns, then transfers.</summary>
internal sealed class StatementBooking(PaymentsDbContext database, DebitBook debits, ISender sender)
{
    public async Task BookAsync(Lines lines, CancellationToken cancellation)
    {
        lines = [.. lines.OrderBy(each => each.Line.BookedOn)];
        var mandates = await MandatesNamedAsync(lines, cancellation);
        var matcher = await LoadDebitsAsync(lines, mandates, cancellation);
        var credits = lines.FindAll(each => each.Line.Amount > 0).FindAll(each => !matcher.TryCollect(each.Line, each.Payment));
        await debits.CollectAsync(matcher.Collected, cancellation);

        lines.FindAll(each => each.Line.Amount <= 0).ForEach(each => matcher.MatchOutgoing(each.Line, each.Payment));
        await debits.ReturnAsync(matcher.Returned, cancellation);

        if (credits.Count > 0)
        {
            var transfers = new TransferMatcher((await sender.Send(new GetOpenCycles(), cancellation)).Value, mandates);
            await sender.Send(new BookReceipts([.. credits.SelectMany(each => transfers.Match(each.Line, each.Payment))]), cancellation);
        }

        await database.CopyAsync(lines.ConvertAll(each => each.Line), cancellation);
    }

    private async Task<MandateIndex> MandatesNamedAsync(Lines lines, CancellationToken cancellation)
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
    private async Task<DebitMatcher> LoadDebitsAsync(Lines lines, MandateIndex mandates, CancellationToken cancellation)
    {
        var runs = await database.Runs.AsNoTracking().ToListAsync(cancellation);
        var named = lines.SelectMany(each => DebitMatcher.RunsIn(each.Payment)).ToHashSet();
        var runIds = runs.Where(run => named.Contains(BankNumbers.Compact(run.MessageId))).Select(run => run.Id).ToList();
        var returning = lines
            .Where(each => each.Line.Amount < 0)
            .SelectMany(each => mandates.ByReference(each.Payment).Concat(mandates.ByIban(each.Payment)))
            .ToList();
        var recent = lines.Select(each => each.Line.BookedOn).DefaultIfEmpty().Min();
        runIds.AddRange(runs.Where(run => run.CollectOn.AddDays(DebitMatcher.DaysAroundDueDate) >= recent).Select(run => run.Id));
        var candidates = await database.Debits
            .Where(debit =>
                debit.Status == DebitStatus.Pending || runIds.Contains(debit.RunId) || returning.Contains(debit.MemberId))
            .OrderBy(debit => debit.Id)
            .ToListAsync(cancellation);
        return new(runs, candidates, mandates);
    }
}
