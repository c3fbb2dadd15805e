using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Domain;

namespace Mila.Payments.Reminders.Application;

/// <summary>Gathers what the <see cref="ReminderPolicy"/> needs to know of everybody who owes.</summary>
internal sealed class ReminderCases(PaymentsDbContext database, DebitReader debits, ISender sender)
{
    /// <returns>By payer.</returns>
    public async Task<Dictionary<Guid, ReminderCase>> ReadAsync(DateOnly today, CancellationToken cancellation)
    {
        var open = (await sender.Send(new GetOpenItems(), cancellation)).Value.ToLookup(item => item.PayerId);
        Guid[] payerIds = [.. open.Select(items => items.Key)];
        var mandates = await database.ReadMandatesOfAsync(payerIds, cancellation);
        var ways = await database.OtherWaysOfAsync(mandates.Keys, cancellation);
        var cameBack = await debits.ItemsThatCameBackAsync(cancellation);
        var sent = await database.Reminders
            .Where(reminder => payerIds.Contains(reminder.PayerId) || reminder.OwnChargeId != null)
            .Select(reminder => new { reminder.PayerId, reminder.Level, reminder.ItemIds, reminder.PayBy, reminder.OwnChargeId })
            .ToListAsync(cancellation);

        var returned = await ReturnedAsync(payerIds, cancellation);
        var earlier = sent.ToLookup(each => each.PayerId, each => new EarlierReminder(each.Level, each.ItemIds, each.PayBy));
        var withCharge = sent.FindAll(reminder => reminder.OwnChargeId is not null);
        var charges = withCharge.Select(reminder => reminder.OwnChargeId!.Value).ToHashSet();
        var charged = withCharge.SelectMany(reminder => reminder.ItemIds, (reminder, itemId) => (itemId, reminder.Level)).ToHashSet();
        return open.ToDictionary(items => items.Key, items =>
        {
            var canBeDebited = mandates.TryGetValue(items.Key, out var mandate) && mandate.Obstacle(today) is null
                && !ways.ContainsKey(items.Key);
            return new ReminderCase([.. items], canBeDebited, cameBack, [.. earlier[items.Key]])
            {
                ReminderCharges = charges,
                Charged = charged,
                Returned = [.. returned[items.Key]],
            };
        });
    }

    private async Task<ILookup<Guid, ReturnedDebit>> ReturnedAsync(Guid[] payerIds, CancellationToken cancellation)
    {
        var returned = await (
            from debit in database.Debits
            where debit.Status == DebitStatus.Returned && payerIds.Contains(debit.PayerId)
            join run in database.Runs on debit.RunId equals run.Id
            orderby run.CollectOn, debit.Id
            select new { debit.PayerId, run.CollectOn, debit.Amount, debit.ReturnCode, debit.ItemIds, debit.PassedOnAs })
            .ToListAsync(cancellation);
        return returned.ToLookup(debit => debit.PayerId, debit => new ReturnedDebit(
            debit.CollectOn,
            debit.Amount,
            debit.ReturnCode ?? ReturnReason.NotGiven,
            debit.PassedOnAs is { } charge ? [.. debit.ItemIds, charge] : debit.ItemIds));
    }
}
