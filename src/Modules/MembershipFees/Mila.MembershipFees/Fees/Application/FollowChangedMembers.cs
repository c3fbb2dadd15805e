using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>What happens to the fees when a member leaves, returns, or has a date corrected.</summary>
internal sealed class FollowChangedMembers(BillingStore store) : IEventHandler<MemberChanged>
{
    public Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var relevant = notification.Events.Where(change => ChangesDates(change) || ChangesName(change)).ToLookup(change => change.MemberId);
        return store.ChangeEachAsync(
            relevant.Select(changes => changes.Key), billing => Follow(relevant[billing.Member.MemberId], billing), cancellationToken);
    }

    private static void Follow(IEnumerable<MemberChanged> changes, MemberBilling billing)
    {
        foreach (var change in changes)
        {
            if (change.IsRejoining)
            {
                billing.Rejoin(change.After);
            }
            else if (ChangesDates(change))
            {
                billing.CorrectDates(change.After);
            }
            else
            {
                billing.Member.Follow(change.After);
            }
        }
    }

    private static bool ChangesDates(MemberChanged change) =>
        change.Before.JoinDate != change.After.JoinDate || change.Before.ExitDate != change.After.ExitDate;

    private static bool ChangesName(MemberChanged change) =>
        change.Before.MemberNumber != change.After.MemberNumber || change.Before.DisplayName != change.After.DisplayName;
}
