using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Reminders.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Reminders.Application;

internal sealed record ReminderDraft(Reminder Reminder, Notice Notice);

/// <summary>Gathers what the <see cref="ReminderPolicy"/> needs, and words its reminders. The preview and the sending share it.</summary>
internal sealed class ReminderDrafts(
    PaymentsDbContext database, NoticeSender noticeSender, ISender sender, ISettings settings, Translator translator, ClubClock clock)
{
    public async Task<Result<List<ReminderDraft>>> OfLevelAsync(int number, CancellationToken cancellation)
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
        var batchId = Ids.Next();
        var text = settings.Get(level.OwnText) is { Length: > 0 } own ? own : translator[level.DefaultText];
        var owing = await DueForAsync(number, today, cancellation);

        List<ReminderDraft> drafts = [];
        foreach (var payer in (await sender.Send(new GetMembers([.. owing.Keys]), cancellation)).Value)
        {
            var items = owing[payer.Id];
            var reminder = new Reminder(
                Ids.Next(),
                batchId,
                payer.Id,
                number,
                today,
                today.AddDays(ReminderPolicy.DaysToPay),
                noticeSender.ReachesByMail(payer),
                text,
                [.. items.Select(item => item.Id)],
                [.. items.Select(item => translator[item.Text])],
                [.. items.Select(item => item.Outstanding)]);
            drafts.Add(new(reminder, ReminderNotice.Of(reminder, payer, club.Value)));
        }

        return drafts;
    }

    /// <returns>The items to remind of, by payer.</returns>
    private async Task<Dictionary<Guid, IReadOnlyList<OpenItem>>> DueForAsync(int level, DateOnly today, CancellationToken cancellation)
    {
        var open = (await sender.Send(new GetOpenItems(), cancellation)).Value.ToLookup(item => item.PayerId);
        Guid[] payerIds = [.. open.Select(items => items.Key)];
        var mandates = await database.ReadMandatesOfAsync(payerIds, cancellation);
        var cameBack = await database.Debits
            .Where(debit => debit.Status == DebitStatus.Returned || debit.TakenBackAmount > 0)
            .SelectMany(debit => debit.ItemIds)
            .ToHashSetAsync(cancellation);
        var earlier = await database.Reminders
            .Where(reminder => payerIds.Contains(reminder.PayerId))
            .Select(reminder => new { reminder.PayerId, reminder.Level, reminder.ItemIds })
            .AsAsyncEnumerable()
            .ToLookupAsync(sent => sent.PayerId, sent => new EarlierReminder(sent.Level, sent.ItemIds), cancellationToken: cancellation);

        Dictionary<Guid, IReadOnlyList<OpenItem>> owing = [];
        foreach (var items in open)
        {
            var canBeDebited = mandates.TryGetValue(items.Key, out var mandate) && mandate.Obstacle(today) is null;
            var next = ReminderPolicy.NextFor(new([.. items], canBeDebited, cameBack, [.. earlier[items.Key]]), today);
            if (next?.Level == level)
            {
                owing[items.Key] = next.Items;
            }
        }

        return owing;
    }
}
