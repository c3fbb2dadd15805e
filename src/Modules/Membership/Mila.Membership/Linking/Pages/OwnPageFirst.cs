using MediatR;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Linking.Pages;

/// <summary>For someone who sees only their own data, their member's page is all of Mila.</summary>
internal sealed class OwnPageFirst(ISender sender, ActorContext actors) : IStartDetour
{
    public async Task<string?> FindUrlAsync(CancellationToken cancellation) =>
        actors.Current is { UserId: { } userId } actor && actor.ScopeOf(MemberPermissions.Read) == Scope.Linked
        && (await sender.Send(new GetMemberOfUser(userId), cancellation)).Value is { } memberId
            ? $"/members/{memberId}"
            : null;
}
