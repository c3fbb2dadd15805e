using MediatR;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Reminders.Application;

/// <summary>Words the reminders that the <see cref="ReminderPolicy"/> asks for. The preview and the sending share it.</summary>
internal sealed class ReminderDrafts(
    ReminderCases reminderCases, NoticeSender noticeSender, ISender sender, ISettings settings, Translator translator, ClubClock clock)
{
    public async Task<Result<ReminderPlan>> OfLevelAsync(int number, Omissions omitted, CancellationToken cancellation)
    {
        if (ReminderLevel.All.FirstOrDefault(level => level.Number == number) is not { } level)
        {
            return FieldErrors.NotOneOf("level", $"{number}", ReminderLevel.All.Select(each => $"{each.Number}"));
        }

        var club = ClubAccount.In(settings, forDebits: false);
        if (club.Failed)
        {
            return club.Errors[0];
        }

        var today = clock.Today;
        var cases = await reminderCases.ReadAsync(today, cancellation);
        var due = cases.Values.Select(payer => ReminderPolicy.NextFor(payer, today))
            .Where(next => next?.Level == number)
            .Select(next => next!.Items)
            .ToList();
        var people = await sender.AddresseesAsync(
            due.SelectMany(items => items.Select(item => item.MemberId).Append(items[0].PayerId)), cancellation);

        // A preview takes no lock, so a payer may have been deleted since the items were read.
        var owing = due.Where(items => people.ContainsKey(items[0].PayerId))
            .Select(items => new PayerItems(people[items[0].PayerId], items))
            .ToLookup(each => each.Payer.IsErased);

        var batchId = Ids.Next();
        List<ReminderDraft> drafts = [];
        foreach (var (payer, all) in owing[false])
        {
            var items = all.Where(item => !omitted.Covers(item)).ToList();
            if (items.Count > 0)
            {
                var charge = ChargeFor(level, cases[payer.Id], items, today);
                var reminder = Word(level, batchId, new(payer, items), charge, today);
                drafts.Add(new(reminder, ReminderNotice.Of(reminder, people, club.Value), charge));
            }
        }

        return new ReminderPlan(drafts, [.. owing[false]], owing[true].Count());
    }

    private CausedCharge? ChargeFor(ReminderLevel level, ReminderCase payer, List<OpenItem> items, DateOnly today)
    {
        if (settings.Get(level.Charge) is not { } amount || !ReminderPolicy.AddsCharge(payer, new(level.Number, items)))
        {
            return null;
        }

        var memberId = ChargedMember.Among(items.ConvertAll(item => item.MemberId), items[0].PayerId);
        return new(Ids.Next(), memberId, level.ChargeCause, amount, today);
    }

    private Reminder Word(ReminderLevel level, Guid batchId, PayerItems owed, CausedCharge? charge, DateOnly today)
    {
        var items = owed.Items.Select(item => (item.Id, item.MemberId, item.Text, item.IsCharge, Amount: item.Outstanding)).ToList();
        if (charge is not null)
        {
            items.Add((charge.Id, charge.MemberId, charge.Cause.Label(), true, charge.Amount));
        }

        return new(
            Ids.Next(),
            batchId,
            owed.Payer.Id,
            level.Number,
            today,
            today.AddDays(ReminderPolicy.DaysToPay),
            noticeSender.ReachesByMail(owed.Payer),
            settings.Get(level.OwnText) is { Length: > 0 } own ? own : translator[level.DefaultText],
            [.. items.Select(item => item.Id)],
            [.. items.Select(item => translator[item.Text])],
            [.. items.Select(item => item.Amount)])
        {
            MemberIds = [.. items.Select(item => item.MemberId)],
            ChargeIds = [.. items.Where(item => item.IsCharge).Select(item => item.Id)],
            OwnChargeId = charge?.Id,
        };
    }
}
