using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.Accounts;

/// <summary>What happens to the fees when a member leaves, returns, or has a date corrected.</summary>
internal sealed class FollowChangedMembers(FeeAccounts accounts) : IEventHandler<MemberChanged>
{
    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var relevant = notification.Events.Where(change => ChangesDates(change) || ChangesName(change)).ToLookup(change => change.MemberId);
        await accounts.ChangeEachAsync(
            relevant.Select(changes => changes.Key),
            (account, terms) =>
            {
                foreach (var change in relevant[account.MemberId])
                {
                    if (change.IsRejoining)
                    {
                        account.Rejoin(change.After, terms);
                    }
                    else if (ChangesDates(change))
                    {
                        account.CorrectDates(change.After, terms);
                    }
                    else
                    {
                        account.Rename(change.After);
                    }
                }
            },
            cancellationToken);
    }

    private static bool ChangesDates(MemberChanged change) =>
        (change.Before.JoinDate, change.Before.ExitDate) != (change.After.JoinDate, change.After.ExitDate);

    private static bool ChangesName(MemberChanged change) =>
        (change.Before.MemberNumber, change.Before.DisplayName) != (change.After.MemberNumber, change.After.DisplayName);
}
