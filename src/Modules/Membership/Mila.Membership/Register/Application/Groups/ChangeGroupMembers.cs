using MediatR;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <param name="Belong">True adds the members to the group, false takes them out.</param>
internal sealed record ChangeGroupMembers(Guid GroupId, IReadOnlyList<Guid> MemberIds, bool Belong) : ICommand
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal static class GroupEffects
{
    public static Effect Added { get; } =
        new("group_added", (count, _) => Phrase.Count(count, "{0} member more in the group.", "{0} members more in the group."));

    public static Effect Removed { get; } =
        new("group_removed", (count, _) =>
            Phrase.Count(count, "{0} member no longer in the group.", "{0} members no longer in the group."));
}

internal sealed class ChangeGroupMembersHandler(MemberRegister register, Definitions definitions, Consequences consequences)
    : IHandler<ChangeGroupMembers>
{
    public async Task<Result<Unit>> Handle(ChangeGroupMembers request, CancellationToken cancellationToken)
    {
        if ((await definitions.GroupsAsync(cancellationToken)).All(group => group.Id != request.GroupId))
        {
            return Error.Invalid("group_id", "unknown_group", GroupRecord.NotFound.Message);
        }

        Guid[] group = [request.GroupId];
        var changed = await register.ChangeAsync(
            request.Permission,
            request.MemberIds,
            data => data with { GroupIds = [.. request.Belong ? data.GroupIds.Union(group) : data.GroupIds.Except(group)] },
            cancellationToken);
        consequences.Add(request.Belong ? GroupEffects.Added : GroupEffects.Removed, changed);
        return Result.Done;
    }
}
