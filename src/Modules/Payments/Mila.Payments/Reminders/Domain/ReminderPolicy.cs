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

    /// <summary>Oldest first. Only this payer's own: why a former payer's bank refused is not for them to read.</summary>
    public IReadOnlyList<ReturnedDebit> Returned { get; init; } = [];
}

internal sealed record EarlierReminder(int Level, IReadOnlyList<Guid> ItemIds, DateOnly PayBy);

/// <param name="From">Today, or the day after the deadline of the level before, while that is still running.</param>
internal sealed record NextReminder(int Level, IReadOnlyList<OpenItem> Items, DateOnly From);

internal static class ReminderPolicy
{
    public const int DaysToPay = 14;

    /// <returns>The level that a payer is to get next, for what and from when; null if none.</returns>
    public static NextReminder? NextFor(ReminderCase payer, DateOnly today)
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
        var earlier = payer.Earlier.Where(reminder => reminder.ItemIds.Any(counted.Contains)).ToList();
        var reached = earlier.Select(reminder => reminder.Level).DefaultIfEmpty(0).Max();
        var from = earlier.Select(reminder => reminder.PayBy.AddDays(1)).Append(today).Max();
        return reached < ReminderLevel.All.Count ? new(reached + 1, due, from) : null;
    }

    /// <summary>The returned debits that a reminder of these items mentions.</summary>
    public static IEnumerable<ReturnedDebit> ReturnsBehind(ReminderCase payer, IReadOnlyList<OpenItem> items) =>
        payer.Returned.Where(debit => items.Any(item => debit.ItemIds.Contains(item.Id)));

    /// <summary>Whether a reminder adds its level's charge, if the level has one.</summary>
    public static bool AddsCharge(ReminderCase payer, NextReminder reminder)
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
