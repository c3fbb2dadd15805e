using MediatR;
using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Fees.Application;

/// <summary>What happens to the fees when a member leaves, returns, or has a date corrected.</summary>
internal sealed class FollowChangedMembers(BillingStore store, ISender sender) : IEventHandler<MemberChanged>
{
    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var changesValues = notification.Events.Any(change =>
            change.Before.CustomValues.Count != change.After.CustomValues.Count
            || change.Before.CustomValues.Except(change.After.CustomValues).Any());
        var birthField = changesValues ? (await sender.Send(new GetBirthDateField(), cancellationToken)).Value : null;
        var relevant = notification.Events
            .Where(change => ChangesDates(change) || ChangesName(change) || ChangesBirthDate(change, birthField))
            .ToLookup(change => change.MemberId);
        await store.ChangeEachAsync(
            relevant.Select(changes => changes.Key),
            billing => Follow(relevant[billing.Member.MemberId], billing, birthField),
            cancellationToken);
    }

    private static void Follow(IEnumerable<MemberChanged> changes, MemberBilling billing, Guid? birthField)
    {
        foreach (var change in changes)
        {
            if (ChangesBirthDate(change, birthField))
            {
                billing.FollowBirthDate(BirthDateIn(change.Before, birthField));
            }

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

    // A date that is removed, as by an erasure, says nothing about the age.
    private static bool ChangesBirthDate(MemberChanged change, Guid? birthField) =>
        BirthDateIn(change.After, birthField) is { } born && born != BirthDateIn(change.Before, birthField);

    private static DateOnly? BirthDateIn(MemberData data, Guid? birthField) =>
        birthField is { } id && data.CustomValues.TryGetValue(id, out var text) ? Dates.Parse(text, null).Value : null;
}
