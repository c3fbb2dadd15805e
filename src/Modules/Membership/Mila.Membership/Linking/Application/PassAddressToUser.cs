using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>
/// A linked member's address is what their user signs in with, so only an admin changes it from this side, by whichever way.
/// A change that came from the user finds both equal, and ends here.
/// </summary>
internal sealed class PassAddressToUser(MemberAccess access, ActorContext actors, ISender sender) : IEventHandler<MemberChanged>
{
    private static readonly Error AdminsOnly = new(ErrorKind.Forbidden, "linked_address", Phrase.Of(
        "This member signs in with their address. Only an admin can change it, or they themselves in their profile."), "email");

    public async Task Handle(EventBatch<MemberChanged> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Where(change => change.Before.Email != change.After.Email).Select(change => change.MemberId).ToList();
        if (ids.Count == 0)
        {
            return;
        }

        var wanted = await access.ReadAllMembers().Members.Where(member => ids.Contains(member.Id) && member.UserId != null)
            .Select(member => new { member.UserId, member.Email })
            .ToDictionaryAsync(member => member.UserId!.Value, member => member.Email, cancellationToken);
        var users = (await sender.Send(new GetUsers([.. wanted.Keys]), cancellationToken)).Value;
        foreach (var user in users.Where(user => user.Email != wanted[user.Id]))
        {
            if (actors.Initiator?.May(AccountPermissions.ManageUsers) != true)
            {
                throw new RuleViolationException(AdminsOnly);
            }

            await sender.Send(new ChangeUserEmail(user.Id, wanted[user.Id]), cancellationToken);
        }
    }
}
