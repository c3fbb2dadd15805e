using System.Collections.ObjectModel;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;

namespace Mila.Payments.Reminders.Application;

/// <param name="Charge">What this reminder adds. It is in the reminder's sum already.</param>
internal sealed record ReminderDraft(Reminder Reminder, Notice Notice, CausedCharge? Charge);

/// <summary>Someone who still has time to pay.</summary>
/// <param name="From">The day after the deadline of their last reminder.</param>
internal sealed record WaitingPayer(Addressee Payer, DateOnly From);

/// <summary>The reminders of one level that would go out.</summary>
internal sealed class ReminderPlan(
    IList<ReminderDraft> drafts, IReadOnlyList<PayerItems> candidates, IReadOnlyList<WaitingPayer> waiting, int gone)
    : ReadOnlyCollection<ReminderDraft>(drafts)
{
    /// <summary>All who are reminded unless the treasurer leaves them out.</summary>
    public IReadOnlyList<PayerItems> Candidates => candidates;

    /// <summary>Those for whom this level is the next, but not yet.</summary>
    public IReadOnlyList<WaitingPayer> Waiting => waiting;

    /// <summary>How many payers are due for it, but have died or have been erased.</summary>
    public int Gone => gone;

    public decimal Sum => this.Sum(draft => draft.Reminder.Amounts.Sum());

    public List<CausedCharge> Charges => [.. this.Select(draft => draft.Charge).OfType<CausedCharge>()];
}
