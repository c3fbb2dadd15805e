using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <param name="Id">Null creates the group.</param>
internal sealed record SaveGroup(Guid? Id, GroupInput Input) : ICommand<GroupRecord>
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed record GroupInput(Optional<string?> Name = default, Optional<string?> Description = default);

internal sealed class SaveGroupHandler(
    MembershipDbContext database, MemberAccess access, Definitions definitions, SearchIndex index, UnitOfWork unitOfWork, ClubClock clock)
    : IHandler<SaveGroup, GroupRecord>
{
    public async Task<Result<GroupRecord>> Handle(SaveGroup request, CancellationToken cancellationToken)
    {
        definitions.Forget();
        var all = await database.Groups.ToListAsync(cancellationToken);
        var (name, description) = request.Input;
        if (request.Id is null)
        {
            return Group.Create(name.Value, description.Value, all).Map(created => RecordOf(database.Add(created).Entity, 0));
        }

        if (all.Find(group => group.Id == request.Id) is not { } group)
        {
            return GroupRecord.NotFound;
        }

        var oldName = group.Name;
        group.Change(name.Or(group.Name), description.Or(group.Description), all).ThrowIfFailed();
        await unitOfWork.SaveAsync(cancellationToken);
        var members = await access.ReadAllMembers().GroupLinksOn(clock.Today).Where(link => link.GroupId == group.Id)
            .Select(link => link.MemberId)
            .ToListAsync(cancellationToken);
        await index.RewriteAsync(group.Name == oldName ? [] : members, cancellationToken);
        return RecordOf(group, members.Count);
    }

    private static GroupRecord RecordOf(Group group, int memberCount) =>
        new(group.Id, group.Name, group.Slug, group.Description, memberCount);
}
