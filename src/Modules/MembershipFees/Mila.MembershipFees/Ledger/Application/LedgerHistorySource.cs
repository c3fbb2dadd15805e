using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.History;

namespace Mila.MembershipFees.Ledger.Application;

internal sealed class LedgerHistorySource : IHistorySource
{
    public IEnumerable<HistoryTopic> Topics => [FeeTopics.Fees, FeeTopics.Payments];

    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(Describe(domainEvent));

    private static HistoryEntry? Describe(IDomainEvent domainEvent) => domainEvent switch
    {
        CyclesBilled billed => new(
            FeeTopics.Fees,
            billed.MemberId,
            Phrase.Of("{0:C} billed for {1:d} to {2:d}", billed.Sum, billed.From, billed.Until),
            new Change(Phrase.Of("Reason"), null, billed.Explanation)),
        CycleRemoved cycle => new(
            FeeTopics.Fees, cycle.MemberId, Phrase.Of("Cycle from {0:d} removed ({1:C})", cycle.Start, cycle.Amount)),
        ItemChanged item => new(
            FeeTopics.Fees,
            item.MemberId,
            Phrase.Of("{0} changed", item.Title),
            new(Phrase.Of("Amount"), item.Before.Amount, item.After.Amount),
            new(Phrase.Of("Reason"), null, item.Explanation),
            new(Phrase.Of("Notes"), item.Before.Notes, item.After.Notes),
            new(Phrase.Of("Status"), item.Before.Status.Label(), item.After.Status.Label())),
        ChargeChanged charge => Describe(charge),
        ItemDueMoved moved => new(
            FeeTopics.Fees, moved.MemberId, Phrase.Of("{0} changed", moved.Title), new Change(
                Phrase.Of("Due on"), moved.Before, moved.After)),
        ItemsPaidBeforeMove marked => new(FeeTopics.Payments, marked.MemberId, marked.IsPaid
            ? Phrase.Of("{0:C} noted as paid before the move", marked.Sum)
            : Phrase.Of("{0:C} no longer noted as paid before the move", marked.Sum)),
        CreditPassedOn passed => HistoryEntry.AboutEach(
            FeeTopics.Payments, [passed.FromId, passed.ToId], Phrase.Of("{0:C} of credit passed on within the household", passed.Amount)),
        PaymentBooked paid => WordsFor(paid) is { } what ? new(FeeTopics.Payments, paid.MemberId, what) : null,
        StrandedCreditApplied credit => new(
            FeeTopics.Payments, credit.PayerId, Phrase.Of("Credit of {0:C} was applied to open fees when Mila was updated", credit.Amount)),
        _ => null,
    };

    private static HistoryEntry Describe(ChargeChanged charge)
    {
        var (before, after) = (charge.Before, charge.After);
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("{0} of {1:C} billed", charge.Cause.Label(), after?.Amount),
            (_, null) => Phrase.Of("{0} of {1:C} removed", charge.Cause.Label(), before.Amount),
            _ => Phrase.Of("{0} changed", charge.Cause.Label()),
        };
        return new(
            FeeTopics.Fees,
            charge.MemberId,
            what,
            new(Phrase.Of("Text"), before?.Text, after?.Text),
            new(Phrase.Of("Amount"), before?.Amount, after?.Amount),
            new(Phrase.Of("Due on"), before?.DueOn, after?.DueOn));
    }

    private static Phrase? WordsFor(PaymentBooked paid)
    {
        if (paid.IsDonated)
        {
            return Phrase.Of("{0:C} of credit donated", -paid.Amount);
        }

        if (paid.IsPayOut)
        {
            return paid.Amount < 0
                ? Phrase.Of("{0:C} of credit paid back", -paid.Amount)
                : Phrase.Of("{0:C} no longer noted as paid back", paid.Amount);
        }

        if (paid.Method != PaymentMethod.Credit)
        {
            return Phrase.Of("{0:C} booked for {1:d} ({2})", paid.Amount, paid.On, paid.Method.Label());
        }

        // Credit moves in two lines, of which the item's tells it.
        if (paid.ItemId is null)
        {
            return null;
        }

        return paid.Amount > 0
            ? Phrase.Of("{0:C} of credit set against a fee", paid.Amount)
            : Phrase.Of("{0:C} returned from a fee to the credit", -paid.Amount);
    }
}
