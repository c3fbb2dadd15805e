namespace Mila.Payments.Reminders.Domain;

/// <summary>All that decides whether one payer is reminded.</summary>
/// <param name="CanBeDebited">They have a mandate that a run could use.</param>
/// <param name="CameBack">Items whose debit was returned or taken back.</param>
internal sealed record ReminderCase(
    IReadOnlyList<OpenItem> Open, bool CanBeDebited, IReadOnlySet<Guid> CameBack, IReadOnlyList<EarlierReminder> Earlier)
{
    /// <summary>The charges that reminders have added, to this payer or another.</summary>
    public IReadOnlySet<Guid> ReminderCharges { get; init; } = new HashSet<Guid>();

    /// <summary>Each item with the levels that have added a charge because of it.</summary>
    public IReadOnlySet<(Guid ItemId, int Level)> Charged { get; init; } = new HashSet<(Guid, int)>();
}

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

        // A reminder whose items have all been paid since no longer counts. Nor does its own charge carry its level to a newer fee.
        var debts = dueIds.FindAll(id => !payer.ReminderCharges.Contains(id));
        var counted = debts.Count > 0 ? debts : dueIds;
        var reached = payer.Earlier.Where(reminder => reminder.ItemIds.Any(counted.Contains))
            .Select(reminder => reminder.Level)
            .DefaultIfEmpty(0)
            .Max();
        return reached < ReminderLevel.All.Count ? new(reached + 1, due) : null;
    }

    /// <summary>Whether a reminder adds its level's charge, if the level has one.</summary>
    public static bool AddsCharge(ReminderCase payer, DueReminder reminder)
    {
        // The first level's is the surcharge for not paying by direct debit, and a payer whose debit came back has tried to.
        if (reminder.Level == 1 && (payer.CanBeDebited || payer.Open.Any(item => payer.CameBack.Contains(item.Id))))
        {
            return false;
        }

        // A new payer begins with the first level, but the same items cost each level's charge once.
        return reminder.Items.Any(item => !payer.ReminderCharges.Contains(item.Id) && !payer.Charged.Contains((item.Id, reminder.Level)));
    }
}
