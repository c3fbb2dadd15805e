using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>By group. Not for heads, since another head may be a member outside their groups.</summary>
internal sealed record ListGroupHeads : IQuery<ILookup<Guid, NamedHead>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <param name="Name">That of the user's member, or else the user's address.</param>
internal sealed record NamedHead(Guid UserId, string Name, Guid? MemberId);

internal sealed class ListGroupHeadsHandler(MembershipDbContext database, MemberAccess access, ActorContext actors, ISender sender)
    : IHandler<ListGroupHeads, ILookup<Guid, NamedHead>>
{
    public async Task<Result<ILookup<Guid, NamedHead>>> Handle(ListGroupHeads request, CancellationToken cancellationToken)
    {
        var heads = await database.GroupHeads.AsNoTracking().ToListAsync(cancellationToken);
        var named = heads.Count == 0 ? [] : await NameAsync([.. heads.Select(head => head.UserId).Distinct()], request, cancellationToken);
        var inOrder = named.OrderBy(head => head.Name, StringComparer.Create(Languages.Current, ignoreCase: true));
        return Result.Of(inOrder.Join(heads, user => user.UserId, head => head.UserId, (user, head) => (head.GroupId, User: user))
            .ToLookup(each => each.GroupId, each => each.User));
    }

    private async Task<List<NamedHead>> NameAsync(List<Guid> userIds, ListGroupHeads request, CancellationToken cancellation)
    {
        var members = await access.InScopeOf(request.Permission).Members.AsNoTracking()
            .Where(member => userIds.Contains(member.UserId!.Value))
            .ToDictionaryAsync(member => member.UserId!.Value, cancellation);

        // The staff may not list users, but may know who leads a group.
        using var asSystem = actors.ActAsSystem();
        var users = (await sender.Send(new GetUsers(userIds), cancellation)).Value;
        return
        [
            .. users.Select(user => members.GetValueOrDefault(user.Id) is { } member
                ? new NamedHead(user.Id, member.DisplayName, member.Id)
                : new NamedHead(user.Id, user.Email, null)),
        ];
    }
}
