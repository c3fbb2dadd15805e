using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>Links a user and a member, who takes the user's address.</summary>
internal sealed record LinkMember(Guid UserId, Guid? MemberId) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class LinkMemberHandler(MemberAccess access, LinkedMembers linked, ISender sender, Consequences consequences)
    : IHandler<LinkMember>
{
    public async Task<Result<Unit>> Handle(LinkMember request, CancellationToken cancellationToken)
    {
        var user = (await sender.Send(new GetUser(request.UserId), cancellationToken)).Value;
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.MemberId, cancellationToken);
        if (member is null)
        {
            return Error.Invalid("member_id", "unknown_member", MemberErrors.NotFound.Message);
        }

        if (await linked.OfUserAsync(user.Id, cancellationToken) is { } present && present != member)
        {
            return Error.Conflict("user_linked", Phrase.Of("This user is linked to {0}. Unlink them first.", present.DisplayName));
        }

        member.LinkTo(user.Id).ThrowIfFailed();
        if (member.Email is { } lost && EmailAddress.KeyOf(lost) != EmailAddress.KeyOf(user.Email))
        {
            consequences.Add(ReplacedAddress(member.DisplayName, lost, user.Email), 1);
        }

        await linked.TakeAddressAsync(member, user.Email, cancellationToken);
        return Result.Done;
    }

    // The address is part of the effect's name, so a yes counts for no other.
    private static Effect ReplacedAddress(string name, string lost, string taken) => new(
        $"replaced_address {lost}", (_, _) => Phrase.Of("{0} has the e-mail address {1} from now on, in place of {2}.", name, taken, lost));
}
