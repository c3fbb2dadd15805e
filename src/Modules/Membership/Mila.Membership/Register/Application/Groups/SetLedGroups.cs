using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

internal sealed class LedGroupsHandler(MembershipDbContext database, Definitions definitions, UnitOfWork unitOfWork)
    : IHandler<SetLedGroups>, IHandler<GetLedGroups, ILookup<Guid, GroupName>>, IEventHandler<UserDeleted>
{
    public async Task<Result<Unit>> Handle(SetLedGroups request, CancellationToken cancellationToken)
    {
        var stored = await database.GroupHeads.Where(head => head.UserId == request.UserId).ToListAsync(cancellationToken);
        var before = stored.Select(head => head.GroupId).ToHashSet();
        if (before.SetEquals(request.GroupIds))
        {
            return Result.Done;
        }

        var groups = await definitions.GroupsAsync(cancellationToken);
        if (request.GroupIds.Except(groups.Select(group => group.Id)).Any())
        {
            return Error.Invalid("group_ids", "unknown_group", GroupRecord.NotFound.Message);
        }

        database.RemoveRange(stored.Where(head => !request.GroupIds.Contains(head.GroupId)));
        database.AddRange(request.GroupIds.Except(before).Select(groupId => new GroupHead(groupId, request.UserId)));
        unitOfWork.Raise(new LedGroupsChanged(request.UserId, NamesOf(before), NamesOf(request.GroupIds)));
        return Result.Done;

        List<string> NamesOf(IEnumerable<Guid> ids) => [.. groups.Where(group => ids.Contains(group.Id)).Select(group => group.Name)];
    }

    public async Task<Result<ILookup<Guid, GroupName>>> Handle(GetLedGroups request, CancellationToken cancellationToken)
    {
        var led = await (
            from head in database.GroupHeads
            join each in database.Groups on head.GroupId equals each.Id
            where request.UserIds.Contains(head.UserId)
            orderby each.Position, each.Id
            select new { head.UserId, Group = new GroupName(each.Id, each.Name) }).ToListAsync(cancellationToken);
        return Result.Of(led.ToLookup(row => row.UserId, row => row.Group));
    }

    public Task Handle(EventBatch<UserDeleted> notification, CancellationToken cancellationToken)
    {
        var ids = notification.Events.Select(user => user.UserId).ToList();
        return database.GroupHeads.Where(head => ids.Contains(head.UserId)).ExecuteDeleteAsync(cancellationToken);
    }
}
