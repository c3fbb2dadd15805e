using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Application.Debits;
using Mila.Payments.Application.Notices;
using Mila.Payments.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.Application.Reminders;

/// <summary>Who would get this level: all who owe and have had the level before it, or none for the first.</summary>
internal sealed record PreviewReminders(int Level) : IQuery<IReadOnlyList<(Reminder Reminder, Notice Notice)>>
{
    public Permission Permission => PaymentPermissions.Collect;
}

/// <returns>The batch's id.</returns>
internal sealed record SendReminders(int Level) : ICommand<Guid>
{
    public Permission Permission => PaymentPermissions.Collect;
}

internal sealed class SendRemindersHandler(
    PaymentsDbContext database,
    DatabaseSession session,
    NoticePost post,
    ISender sender,
    ISettings settings,
    Translator translator,
    Consequences consequences,
    ClubClock clock) : IHandler<PreviewReminders, IReadOnlyList<(Reminder Reminder, Notice Notice)>>, IHandler<SendReminders, Guid>
{
    private const int DaysToPay = 14;

    public async Task<Result<IReadOnlyList<(Reminder Reminder, Notice Notice)>>> Handle(
        PreviewReminders request, CancellationToken cancellationToken) => await DraftAsync(request.Level, cancellationToken);

    public async Task<Result<Guid>> Handle(SendReminders request, CancellationToken cancellationToken)
    {
        await session.LockAsync(PaymentsDbContext.Lock, cancellationToken);
        if (await DraftAsync(request.Level, cancellationToken) is not [var (first, _), ..] drafts)
        {
            return Error.Conflict("nobody_to_remind", Phrase.Of("Nobody is due for this level."));
        }

        var reminders = drafts.ConvertAll(draft => draft.Reminder);
        await database.CopyAsync(reminders, cancellationToken);
        await sender.Send(
            new ReleaseCycles([
                .. reminders.SelectMany(reminder => reminder.CycleIds, (reminder, cycleId) => (reminder.MemberId, cycleId)),
            ]),
            cancellationToken);
        await post.MailAsync(drafts.Where(draft => draft.Reminder.ByMail).Select(draft => draft.Notice), first.BatchId, cancellationToken);
        consequences.Add(NoticeEffects.Mails, reminders.Count(reminder => reminder.ByMail));
        consequences.Add(NoticeEffects.Letters, reminders.Count(reminder => !reminder.ByMail));
        return first.BatchId;
    }

    private async Task<List<(Reminder Reminder, Notice Notice)>> DraftAsync(int number, CancellationToken cancellation)
    {
        var level = ReminderLevel.All.FirstOrDefault(level => level.Number == number)
            ?? throw new RuleViolationException(FieldErrors.NotOneOf("level", $"{number}", ["1", "2", "3"]));
        var (club, today, batchId) = (ClubAccount.In(settings, forDebits: false).Value, clock.Today, Ids.Next());
        var text = settings.Get(level.OwnText) is { Length: > 0 } own ? own : translator[level.DefaultText];
        var owing = await DueForAsync(number, cancellation);
        var members = (await sender.Send(new GetMembers([.. owing.Keys]), cancellation)).Value;
        return
        [
            .. from member in members
            let cycles = owing[member.Id]
            let reminder = new Reminder(
                Ids.Next(),
                batchId,
                member.Id,
                number,
                today,
                today.AddDays(DaysToPay),
                post.ReachesByMail(member),
                text,
                [.. cycles.Select(cycle => cycle.Id)],
                [.. cycles.Select(cycle => translator[cycle.Period])],
                [.. cycles.Select(cycle => cycle.Rest)])
            select (reminder, ReminderNotice.Of(reminder, member, club)),
        ];
    }

    // Nobody in an open run is reminded, nor someone whom the next run will debit, unless their last debit came back.
    private async Task<Dictionary<Guid, List<OpenCycle>>> DueForAsync(int level, CancellationToken cancellation)
    {
        var today = clock.Today;
        var owing = (await sender.Send(new GetOpenCycles(), cancellation)).Value.GroupBy(cycle => cycle.MemberId)
            .Where(cycles => !cycles.Any(cycle => cycle.IsReserved) && cycles.Any(cycle => cycle.Start <= today))
            .ToDictionary(cycles => cycles.Key, cycles => cycles.Where(cycle => cycle.Start <= today).ToList());
        var ids = owing.Keys.ToList();
        var mandates = await database.MandatesOfAsync(ids, cancellation);
        var returned = await database.Debits
            .Where(debit => debit.Status == DebitStatus.Returned)
            .SelectMany(debit => debit.CycleIds)
            .ToHashSetAsync(cancellation);
        var sent = await database.Reminders
            .Where(reminder => ids.Contains(reminder.MemberId))
            .Select(reminder => new { reminder.MemberId, reminder.Level, reminder.CycleIds })
            .ToListAsync(cancellation);
        var earlier = sent.ToLookup(reminder => reminder.MemberId);
        return owing.Where(member =>
        {
            var cycleIds = member.Value.ConvertAll(cycle => cycle.Id);
            var reached = earlier[member.Key]
                .Where(reminder => reminder.CycleIds.Intersect(cycleIds).Any())
                .Max(reminder => (int?)reminder.Level)
                ?? 0;
            var willBeDebited =
                mandates.TryGetValue(member.Key, out var mandate) && mandate.Obstacle(today) is null && !returned.Overlaps(cycleIds);
            return reached == level - 1 && !willBeDebited;
        }).ToDictionary();
    }
}
