using MediatR;
using Mila.Accounts.Contracts;

namespace Mila.Membership.Linking.Pages;

internal sealed class UserTab(ISender sender) : IMemberTab
{
    public string Key => "user";

    public Phrase Label => Phrase.Of("User");

    public int Order => 80;

    public Permission Permission => AccountPermissions.ManageUsers;

    public async Task<Fragment> LoadAsync(MemberRecord member, CancellationToken cancellation)
    {
        var user = member.UserId is { } id
            ? (await sender.Send(new GetUser(id), cancellation)).Value
            : (await sender.Send(new FindUser(member.Data.Email ?? ""), cancellation)).Value;
        var invitations = (await sender.Send(new GetOpenInvitations([member.Id]), cancellation)).Value;

        // One that went to an earlier address of the member can no longer be accepted.
        var key = EmailAddress.KeyOf(member.Data.Email ?? "");
        var invitation = invitations.FirstOrDefault(open => EmailAddress.KeyOf(open.Email) == key);
        return new("/Linking/Pages/_UserTab.cshtml", (member, user, invitation));
    }
}
