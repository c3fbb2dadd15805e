using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>What happens to a user reaches their member.</summary>
internal sealed class FollowUsers(MemberAccess access, LinkedMembers linked, ISender sender)
    : IEventHandler<UserEmailChanged>, IEventHandler<UserDeleted>, IEventHandler<InvitationAccepted>
{
    public async Task Handle(EventBatch<UserEmailChanged> notification, CancellationToken cancellationToken)
    {
        foreach (var change in notification.Events)
        {
            if (await linked.OfUserAsync(change.UserId, cancellationToken) is { } member)
            {
                await linked.TakeAddressAsync(member, change.After, cancellationToken);
            }
        }
    }

    public async Task Handle(EventBatch<UserDeleted> notification, CancellationToken cancellationToken)
    {
        foreach (var user in notification.Events)
        {
            (await linked.OfUserAsync(user.UserId, cancellationToken))?.LoseDeletedUser();
        }
    }

    // An invitation that went to a mistyped address must not work after that has been corrected.
    public async Task Handle(EventBatch<InvitationAccepted> notification, CancellationToken cancellationToken)
    {
        foreach (var (userId, email, memberId) in notification.Events)
        {
            var key = EmailAddress.KeyOf(email);
            var invited = access.ReadAllMembers().Members
                .Where(member => member.Id == memberId && member.EmailKey == key && member.UserId == null);
            if (!await invited.AnyAsync(cancellationToken))
            {
                throw new RuleViolationException(Error.Conflict(
                    "invitation_outdated", Phrase.Of("This invitation is out of date. Please ask your club for a new one.")));
            }

            await sender.Send(new LinkMember(userId, memberId), cancellationToken);
        }
    }
}
