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
        var next = cases.Values.Select(payer => ReminderPolicy.NextFor(payer, today))
            .OfType<NextReminder>()
            .Where(each => each.Level == number)
            .ToList();
        var people = await sender.AddresseesAsync(
            next.SelectMany(each => each.Items.Select(item => item.MemberId).Append(each.Items[0].PayerId)), cancellation);

        // A preview takes no lock, so a payer may have been deleted since the items were read.
        var owing = next.Where(each => people.ContainsKey(each.Items[0].PayerId))
            .Select(each => (Payer: people[each.Items[0].PayerId], each.Items, each.From))
            .ToLookup(each => !each.Payer.CanBeWrittenTo);
        List<PayerItems> due = [.. owing[false].Where(each => each.From <= today).Select(each => new PayerItems(each.Payer, each.Items))];
        var waiting = owing[false].Where(each => each.From > today).Select(each => new WaitingPayer(each.Payer, each.From));

        var batchId = Ids.Next();
        List<ReminderDraft> drafts = [];
        foreach (var (payer, all) in due)
        {
            var items = all.Where(item => !omitted.Covers(item)).ToList();
            if (items.Count > 0)
            {
                var charge = ChargeFor(level, cases[payer.Id], items, today);
                var reminder = Word(level, batchId, new(payer, items), TextFor(level, cases[payer.Id], items), charge, today);
                drafts.Add(new(reminder, ReminderNotice.Of(reminder, people, club.Value), charge));
            }
        }

        return new ReminderPlan(drafts, due, [.. waiting], owing[true].Count());
    }

    // The returns are stored as part of the text, so that a letter printed again says what was sent, even if a return is undone.
    private string TextFor(ReminderLevel level, ReminderCase payer, List<OpenItem> items)
    {
        var text = settings.Get(level.OwnText) is { Length: > 0 } own ? own : translator[level.DefaultText];
        return string.Join("\n\n", ReminderPolicy.ReturnsBehind(payer, items).Select(debit => translator[debit.Words]).Prepend(text));
    }

    private CausedCharge? ChargeFor(ReminderLevel level, ReminderCase payer, List<OpenItem> items, DateOnly today)
    {
        if (settings.Get(level.Charge) is not { } amount || !ReminderPolicy.AddsCharge(payer, new(level.Number, items, today)))
        {
            return null;
        }

        var memberId = ChargedMember.Among(items.ConvertAll(item => item.MemberId), items[0].PayerId);
        return new(Ids.Next(), memberId, level.ChargeCause, amount, today);
    }

    private Reminder Word(ReminderLevel level, Guid batchId, PayerItems owed, string text, CausedCharge? charge, DateOnly today)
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
            text,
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
