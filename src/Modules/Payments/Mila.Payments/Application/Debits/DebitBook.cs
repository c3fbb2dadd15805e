using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Payments.Application.Debits;

internal sealed record DebitReturn(Debit Debit, DateOnly On, string Code, decimal Charge)
{
    /// <summary>What the line takes beyond the debit is the banks' charge.</summary>
    public static DebitReturn In(BankLine line, Debit debit) =>
        new(debit, line.BookedOn, line.ReturnCode ?? ReturnReason.NotGiven, -line.Amount - debit.Amount);
}

/// <summary>Takes debits from one status to the next, and the fees and mandates with them. Each step can be undone by another.</summary>
internal sealed class DebitBook(PaymentsDbContext database, ISender sender, Translator translator, Consequences consequences)
{
    private static readonly Effect Returned = new("debits_returned", (count, sum) => Phrase.Count(
        count,
        "{0} debit of {1:C} came back. Its fees are open again.",
        "{0} debits came back, together {1:C}. Their fees are open again.",
        sum));

    public async Task CollectAsync(IReadOnlyList<(Debit Debit, DateOnly On)> collected, CancellationToken cancellation)
    {
        if (collected.Count == 0)
        {
            return;
        }

        await sender.Send(new BookReceipts([.. collected.Select(each => each.Debit.Collect(each.On))]), cancellation);
        foreach (var sameDay in collected.GroupBy(each => each.On, each => each.Debit.MandateId))
        {
            Guid[] ids = [.. sameDay];
            await database.Database.ExecuteSqlAsync(
                $"""
                UPDATE payments.mandates SET last_used_on = greatest(last_used_on, {sameDay.Key}), collected_from = iban
                WHERE id = ANY ({ids})
                """,
                cancellation);
        }
    }

    /// <summary>One that comes back before its run is booked is collected first, so that the history shows both.</summary>
    public async Task ReturnAsync(IReadOnlyList<DebitReturn> returns, CancellationToken cancellation)
    {
        await CollectAsync(
            [.. returns.Where(each => each.Debit.Status == DebitStatus.Pending).Select(each => (each.Debit, each.On))], cancellation);
        await sender.Send(
            new ReverseReceipts([
                .. returns.Select(each =>
                    (each.Debit.MemberId, each.Debit.ReceiptId!.Value, (string?)translator[ReturnReason.Explain(each.Code)])),
            ]),
            cancellation);
        foreach (var (debit, _, code, charge) in returns)
        {
            debit.Return(code, charge);
            consequences.Add(Returned, 1, debit.Amount);
        }

        var blocking = returns.Where(each => ReturnReason.Blocks(each.Code));
        foreach (var sameCode in blocking.GroupBy(each => each.Code, each => each.Debit.MandateId))
        {
            await SetBlockAsync([.. sameCode], sameCode.Key, cancellation);
        }
    }

    public async Task UndoReturnAsync(Debit debit, CancellationToken cancellation)
    {
        if (ReturnReason.Blocks(debit.ReturnCode!))
        {
            await SetBlockAsync([debit.MandateId], null, cancellation);
        }

        await sender.Send(new BookReceipts([debit.Collect(debit.BookedOn!.Value) with { CycleIds = [] }]), cancellation);
    }

    public async Task UndoCollectionAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        var collected = debits.Where(debit => debit.Status == DebitStatus.Collected).ToList();
        await sender.Send(
            new ReverseReceipts([.. collected.Select(debit => (debit.MemberId, debit.ReceiptId!.Value, (string?)null))]), cancellation);
        foreach (var sameRun in collected.GroupBy(debit => debit.RunId))
        {
            var run = (await database.Runs.FindAsync([sameRun.Key], cancellation))!;
            await sender.Send(
                new ReserveCycles([.. sameRun.SelectMany(debit => debit.Cycles)], sameRun.Sum(debit => debit.Amount), run.Name),
                cancellation);
        }

        collected.ForEach(debit => debit.Reopen());
    }

    public async Task CancelAsync(List<Debit> debits, CancellationToken cancellation)
    {
        debits.ForEach(debit => debit.Cancel());
        await sender.Send(new ReleaseCycles([.. debits.SelectMany(debit => debit.Cycles)]), cancellation);
    }

    private Task<int> SetBlockAsync(Guid[] mandateIds, string? code, CancellationToken cancellation) =>
        database.Mandates.Where(mandate => mandateIds.Contains(mandate.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(mandate => mandate.BlockedBy, code), cancellation);
}
