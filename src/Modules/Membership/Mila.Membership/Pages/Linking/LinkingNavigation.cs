using MediatR;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Pages.Linking;

/// <summary>For someone who sees only their own data, their member's page is all of Mila.</summary>
internal sealed class OwnPageFirst(ISender sender, ActorContext actors) : IStartDetour
{
    public async Task<string?> FindUrlAsync(CancellationToken cancellation) =>
        actors.Current is { UserId: { } userId } actor && actor.ScopeOf(MemberPermissions.Read) == Scope.Linked
        && (await sender.Send(new GetMemberOfUser(userId), cancellation)).Value is { } memberId
            ? $"/members/{memberId}"
            : null;
}

internal sealed class InviteAction : ISelectionAction
{
    public SelectionAction Action => new(70, Phrase.Of("Invite"), "/members/invite", "user-plus", AccountPermissions.ManageUsers);
}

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
        return new("/Pages/Linking/_UserTab.cshtml", (member, user));
    }
}
