using MediatR;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

/// <summary>Both stay, and keep their address.</summary>
internal sealed record UnlinkMember(Guid UserId) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class UnlinkMemberHandler(LinkedMembers linked, ISender sender) : IHandler<UnlinkMember>
{
    public async Task<Result<Unit>> Handle(UnlinkMember request, CancellationToken cancellationToken)
    {
        var user = (await sender.Send(new GetUser(request.UserId), cancellationToken)).Value;
        (await linked.OfUserAsync(user.Id, cancellationToken))?.Unlink();
        return Result.Done;
    }
}
