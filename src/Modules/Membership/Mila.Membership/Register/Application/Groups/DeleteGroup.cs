using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>Removes the group and its links. Its members stay.</summary>
internal sealed record DeleteGroup(Guid Id) : ICommand
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed class DeleteGroupHandler(
    MembershipDbContext database,
    MemberAccess access,
    SearchIndex index,
    UnitOfWork unitOfWork,
    Consequences consequences,
    ClubClock clock) : IHandler<DeleteGroup>
{
    public async Task<Result<Unit>> Handle(DeleteGroup request, CancellationToken cancellationToken)
    {
        if (await database.Groups.FindAsync([request.Id], cancellationToken) is not { } group)
        {
            return GroupRecord.NotFound;
        }

        var members = await access.ReadAllMembers().GroupLinksOn(clock.Today).Where(link => link.GroupId == group.Id)
            .Select(link => link.MemberId)
            .ToListAsync(cancellationToken);
        consequences.Add(GroupEffects.Removed, members.Count);
        group.Delete();
        database.Remove(group);
        await unitOfWork.SaveAsync(cancellationToken);
        await index.RewriteAsync(members, cancellationToken);
        return Result.Done;
    }
}
