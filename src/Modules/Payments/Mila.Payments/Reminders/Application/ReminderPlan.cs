using System.Collections.ObjectModel;
using Mila.Payments.Banking.Application;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Reminders.Domain;

namespace Mila.Payments.Reminders.Application;

/// <param name="Charge">What this reminder adds. It is in the reminder's sum already.</param>
internal sealed record ReminderDraft(Reminder Reminder, Notice Notice, CausedCharge? Charge);

/// <summary>The reminders of one level that would go out.</summary>
internal sealed class ReminderPlan(IList<ReminderDraft> drafts, IReadOnlyList<PayerItems> candidates, int erased)
    : ReadOnlyCollection<ReminderDraft>(drafts)
{
    /// <summary>All who are reminded unless the treasurer leaves them out.</summary>
    public IReadOnlyList<PayerItems> Candidates => candidates;

    /// <summary>How many payers are due for it, but have been erased.</summary>
    public int Erased => erased;

    public decimal Sum => this.Sum(draft => draft.Reminder.Amounts.Sum());

    public List<CausedCharge> Charges => [.. this.Select(draft => draft.Charge).OfType<CausedCharge>()];
}
