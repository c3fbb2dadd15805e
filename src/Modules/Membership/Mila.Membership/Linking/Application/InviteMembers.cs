using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>Invites those of the members who can become a user, and counts why the others cannot.</summary>
internal sealed record InviteMembers(IReadOnlyList<Guid> MemberIds, bool DryRun = false) : ICommand<InvitationCounts>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <param name="Sharing">Have one address between them, which can sign in as only one.</param>
/// <param name="AddressInUse">Their address is that of a user who is not linked to them.</param>
/// <param name="InvitedAgain">Those of the invited whose open invitation the new one replaces.</param>
internal sealed record InvitationCounts(int Invited, int Linked, int WithoutAddress, int Sharing, int AddressInUse, int InvitedAgain = 0)
{
    public int Dead { get; init; }
}

internal sealed class InviteMembersHandler(MemberAccess access, ISender sender) : IHandler<InviteMembers, InvitationCounts>
{
    public async Task<Result<InvitationCounts>> Handle(InviteMembers request, CancellationToken cancellationToken)
    {
        var selected = access.InScopeOf(request.Permission).Members.Where(member => request.MemberIds.Contains(member.Id));
        var dead = await selected.CountAsync(member => member.DiedOn != null, cancellationToken);
        var members = await selected.Where(member => member.DiedOn == null).AsBriefs().ToListAsync(cancellationToken);
        var unlinked = members.FindAll(member => member.UserId is null);
        var reachable = unlinked.FindAll(member => member.Email is not null);
        var invitees = reachable.GroupBy(member => EmailAddress.KeyOf(member.Email!)).Where(family => family.Count() == 1)
            .SelectMany(family => family, (_, member) => new Invitee(member.Email!, member.Name, member.Id)).ToList();
        var open = (await sender.Send(new GetOpenInvitations(invitees.ConvertAll(each => each.Reference)), cancellationToken)).Value;
        return (await sender.Send(new InviteUsers(invitees), cancellationToken)).Map(invited => new InvitationCounts(
            invited,
            members.Count - unlinked.Count,
            unlinked.Count - reachable.Count,
            reachable.Count - invitees.Count,
            invitees.Count - invited,
            open.Count)
        {
            Dead = dead,
        });
    }
}
