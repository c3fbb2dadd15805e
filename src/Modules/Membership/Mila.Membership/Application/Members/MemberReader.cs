using Microsoft.EntityFrameworkCore;
using Mila.Membership.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Application.Members;

/// <summary>
/// Members as the actor may see them: those in their scope, and without the staff's notes and fields unless they are staff.
/// </summary>
internal sealed class MemberReader(MembershipDbContext database, Definitions definitions, ActorContext actors)
{
    public IQueryable<Member> InScope => database.Members.Matching(new MembersInScope(actors.Current, MemberPermissions.Read));

    public async Task<IReadOnlyList<MemberRecord>> LoadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var members = await database.WholeMembers.AsNoTracking()
            .Matching(new MembersInScope(actors.Current, MemberPermissions.Read))
            .Where(member => ids.Contains(member.Id))
            .ToDictionaryAsync(member => member.Id, cancellation);
        var visible = definitions.IsStaff
            ? null
            : (await definitions.VisibleFieldsAsync(cancellation)).Select(field => field.Id).ToHashSet();
        return
        [
            .. ids.Select(members.GetValueOrDefault).OfType<Member>().Select(member =>
                new MemberRecord(member.Id, visible is null ? member.Data : Without(member.Data, visible), member.Version, member.UserId)),
        ];
    }

    private static MemberData Without(MemberData data, HashSet<Guid> visibleFields) =>
        data with { Notes = null, CustomValues = data.CustomValues.Where(value => visibleFields.Contains(value.Key)).ToDictionary() };
}
