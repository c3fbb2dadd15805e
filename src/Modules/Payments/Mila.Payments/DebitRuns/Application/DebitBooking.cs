using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>Carries what debits have decided to the ledgers and the mandates, for one debit or thousands.</summary>
internal sealed class DebitBooking(
    PaymentsDbContext database,
    BankCharges bankCharges,
    ISender sender,
    ISettings settings,
    Translator translator,
    Consequences consequences)
{
    private static readonly Effect Returned = new("debits_returned", (count, sum) => Phrase.Count(
        count,
        "{0} debit of {1:C} came back. Its fees are open again.",
        "{0} debits came back, together {1:C}. Their fees are open again.",
        sum));

    private static readonly Effect ReturnUndone = new("returns_undone", (count, sum) => Phrase.Count(
        count, "{0} debit of {1:C} no longer counts as returned.", "{0} debits, together {1:C}, no longer count as returned.", sum));

    private static readonly Effect NotPassedOn = new("bank_charges_not_passed_on", (_, sum) => Phrase.Of(
        "Bank charges of {0:C} stay with the club, since their payers have been deleted or erased.", sum));

    public async Task RecordCollectedAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        if (debits.Count == 0)
        {
            return;
        }

        await SendAsync(new BookReceipts([.. debits.Select(debit => debit.ToPayment(endsReservation: !debit.WasCancelled))]), cancellation);
        foreach (var chunk in debits.Chunk(2000))
        {
            await RecordUseOfMandatesAsync(chunk.ToLookup(debit => debit.MandateId), cancellation);
        }
    }

    public async Task RecordReturnedAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        var reversals = debits.Select(debit => new Reversal(debit.ReceiptId!.Value, translator[ReturnReason.Explain(debit.ReturnCode!)]));
        await SendAsync(new ReverseReceipts([.. reversals]), cancellation);
        consequences.Add(Returned, debits.Count, debits.Sum(debit => debit.Amount));

        foreach (var debit in debits.Where(debit => ReturnReason.Blocks(debit.ReturnCode!)))
        {
            (await database.Mandates.FindAsync([debit.MandateId], cancellation))?.Block(debit.ReturnCode!);
        }

        if (settings.Get(SepaSettings.PassOnBankCharges))
        {
            var withNobody = await bankCharges.PassOnAsync([.. debits.Where(debit => debit.HasBankCharge)], cancellation);
            consequences.Add(NotPassedOn, withNobody.Count, withNobody.Sum(debit => debit.Charge));
        }
    }

    public async Task<Result<Unit>> UndoReturnAsync(Debit debit, CancellationToken cancellation)
    {
        var code = debit.ReturnCode;
        var undone = debit.UndoReturn();
        if (undone.Failed)
        {
            return undone;
        }

        (await database.Mandates.FindAsync([debit.MandateId], cancellation))?.UnblockIfBlockedBy(code!);
        consequences.Add(ReturnUndone, 1, debit.Amount);

        // Before the money is booked again, which might otherwise pay the charge.
        if (debit.PassedOnAs is { } chargeId)
        {
            await SendAsync(new WithdrawCharges([chargeId]), cancellation);
        }

        if (debit.Status == DebitStatus.Collected)
        {
            // The bank has the money, but its items may be in a newer run by now and must stay there.
            await SendAsync(new BookReceipts([debit.ToPayment(endsReservation: false)]), cancellation);
        }

        return Result.Done;
    }

    // Reserving is refused if the items have been paid or put into another run since, where this would book the money twice.
    public async Task RecordBookedAgainAsync(Debit debit, CancellationToken cancellation)
    {
        var run = await database.Runs.SingleAsync(run => run.Id == debit.RunId, cancellation);
        await SendAsync(new ReserveItems([debit.Claim], run.Name), cancellation);
        await SendAsync(new BookReceipts([debit.ToPayment(endsReservation: true)]), cancellation);
    }

    public Task RecordCancelledAsync(IReadOnlyList<Debit> debits, CancellationToken cancellation) =>
        SendAsync(new ReleaseItems([.. debits.Select(debit => debit.Claim)]), cancellation);

    public async Task<Result<Unit>> ReopenAsync(DebitRun run, IReadOnlyList<Debit> debits, CancellationToken cancellation)
    {
        var unreserved = debits.Where(debit => debit.WasCancelled).Select(debit => debit.ReceiptId).ToHashSet();
        var payments = run.Reopen(debits);
        if (payments.Failed)
        {
            return payments.Errors[0];
        }

        var wasCancelled = payments.Value.ToLookup(payment => unreserved.Contains(payment.ReceiptId));
        await SendAsync(new UndoCollections([.. wasCancelled[false]], run.Name), cancellation);
        await SendAsync(new ReverseReceipts([.. wasCancelled[true].Select(payment => new Reversal(payment.ReceiptId))]), cancellation);
        return Result.Done;
    }

    private async Task SendAsync(ICommand command, CancellationToken cancellation) =>
        (await sender.Send(command, cancellation)).ThrowIfFailed();

    // A mandate may have been removed since its debit was ordered.
    private async Task RecordUseOfMandatesAsync(ILookup<Guid, Debit> byMandate, CancellationToken cancellation)
    {
        Guid[] wanted = [.. byMandate.Select(debits => debits.Key)];
        var mandates = await database.Mandates.AsNoTracking().Where(mandate => wanted.Contains(mandate.Id)).ToListAsync(cancellation);
        mandates.ForEach(mandate => mandate.RecordDebit(byMandate[mandate.Id].Max(debit => debit.BookedOn!.Value)));

        var ids = mandates.ConvertAll(mandate => mandate.Id);
        var days = mandates.ConvertAll(mandate => mandate.LastUsedOn!.Value);
        await database.Database.ExecuteSqlAsync(
            $"""
            UPDATE payments.mandates mandate SET last_used_on = used.day
            FROM unnest({ids}, {days}) AS used (id, day) WHERE mandate.id = used.id
            """,
            cancellation);
    }
}
