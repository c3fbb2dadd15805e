namespace Mila.Payments.Reminders.Domain;

/// <summary>All that decides whether one payer is reminded.</summary>
/// <param name="CanBeDebited">They have a mandate that a run could use.</param>
/// <param name="CameBack">Items whose debit was returned or taken back.</param>
internal sealed record ReminderCase(
    IReadOnlyList<OpenItem> Open, bool CanBeDebited, IReadOnlySet<Guid> CameBack, IReadOnlyList<EarlierReminder> Earlier);

internal sealed record EarlierReminder(int Level, IReadOnlyList<Guid> ItemIds);

internal sealed record DueReminder(int Level, IReadOnlyList<OpenItem> Items);

internal static class ReminderPolicy
{
    public const int DaysToPay = 14;

    /// <returns>The level that a payer is to get next, and for what; null if none.</returns>
    public static DueReminder? NextFor(ReminderCase payer, DateOnly today)
    {
        var isInOpenRun = payer.Open.Any(item => item.IsReserved);
        var due = payer.Open.Where(item => item.DueOn <= today).ToList();
        if (isInOpenRun || due.Count == 0)
        {
            return null;
        }

        var dueIds = due.ConvertAll(item => item.Id);
        var willBeDebited = payer.CanBeDebited && !payer.CameBack.Overlaps(dueIds);
        if (willBeDebited)
        {
            return null;
        }

        // A reminder whose items have all been paid since no longer counts.
        var reached = payer.Earlier.Where(reminder => reminder.ItemIds.Any(dueIds.Contains))
            .Select(reminder => reminder.Level)
            .DefaultIfEmpty(0)
            .Max();
        return reached < ReminderLevel.All.Count ? new(reached + 1, due) : null;
    }
}
