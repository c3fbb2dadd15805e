using MediatR;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>An invitation that can no longer be accepted must not show as open.</summary>
internal sealed class WithdrawOutdatedInvitations(ISender sender)
    : IEventHandler<MemberChanged>, IEventHandler<MemberLinked>, IEventHandler<MemberDeleted>, IEventHandler<MembersMerged>
{
    public Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken) => WithdrawAsync(
        notification.Events.Where(change => HaveOtherAddresses(change.Before, change.After) || change.After.DiedOn is not null)
            .Select(change => change.MemberId),
        cancellationToken);

    public Task Handle(EventBatch<MemberLinked> notification, CancellationToken cancellationToken) =>
        WithdrawAsync(notification.Events.Select(linked => linked.MemberId), cancellationToken);

    public Task Handle(EventBatch<MemberDeleted> notification, CancellationToken cancellationToken) =>
        WithdrawAsync(notification.Events.Select(deleted => deleted.MemberId), cancellationToken);

    // One that went to the address that stays passes to the member who stays.
    public Task Handle(EventBatch<MembersMerged> notification, CancellationToken cancellationToken) => WithdrawAsync(
        from merge in notification.Events
        from member in new[] { merge.Kept, merge.Gone }
        where HaveOtherAddresses(member.Data, merge.After)
        select member.Id,
        cancellationToken);

    private static bool HaveOtherAddresses(MemberData one, MemberData other) =>
        EmailAddress.KeyOf(one.Email ?? "") != EmailAddress.KeyOf(other.Email ?? "");

    private async Task WithdrawAsync(IEnumerable<Guid> members, CancellationToken cancellation)
    {
        if (members.ToList() is not [_, ..] ids)
        {
            return;
        }

        foreach (var invitation in (await sender.Send(new GetOpenInvitations(ids), cancellation)).Value)
        {
            await sender.Send(new WithdrawInvitation(invitation.Reference), cancellation);
        }
    }
}
