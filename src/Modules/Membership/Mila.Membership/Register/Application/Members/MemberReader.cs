using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <summary>
/// Members as the actor may see them: those in their scope, and without the staff's notes and fields unless they may read those.
/// </summary>
internal sealed class MemberReader(MembershipDbContext database, Definitions definitions, ActorContext actors)
{
    public IQueryable<Member> InScope => database.Members.Matching(new MembersInScope(actors.Current, MemberPermissions.Read));

    public async Task<IReadOnlyList<MemberRecord>> LoadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var members = await InScope.AsNoTracking().Where(member => ids.Contains(member.Id))
            .ToDictionaryAsync(member => member.Id, cancellation);
        var visible = (await definitions.VisibleFieldsAsync(cancellation)).Select(field => field.Id).ToHashSet();
        var values = await database.CustomValues.Where(value => ids.Contains(value.MemberId))
            .Select(value => new { value.MemberId, value.FieldId, value.Text }).ToListAsync(cancellation);
        var links = await database.GroupLinks.AsNoTracking().Where(link => ids.Contains(link.MemberId)).ToListAsync(cancellation);

        var valuesOf = values.Where(value => visible.Contains(value.FieldId)).ToLookup(value => value.MemberId);
        var groupsOf = links.ToLookup(link => link.MemberId, link => link.GroupId);
        var showsNotes = definitions.ShowsStaffData;
        return [.. ids.Select(members.GetValueOrDefault).OfType<Member>().Select(ToRecord)];

        MemberRecord ToRecord(Member member)
        {
            var data = member.Data with
            {
                Notes = showsNotes ? member.Notes : null,
                CustomValues = valuesOf[member.Id].ToDictionary(value => value.FieldId, value => value.Text),
                GroupIds = [.. groupsOf[member.Id].Order()],
            };
            return new(member.Id, data, member.Version, member.UserId);
        }
    }
}
