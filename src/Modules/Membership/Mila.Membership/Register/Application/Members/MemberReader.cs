using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Register.Application.Members;

/// <summary>
/// Members as the actor may see them: those in their scope, and without the staff's notes and fields unless they may read those.
/// </summary>
internal sealed class MemberReader(MemberAccess access, Definitions definitions, ClubClock clock)
{
    public Task<IReadOnlyList<MemberRecord>> LoadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        LoadAsync(MemberPermissions.Read, ids, cancellation);

    public async Task<IReadOnlyList<MemberRecord>> LoadAsync(Permission permission, IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var today = clock.Today;
        var inScope = access.InScopeOf(permission);
        var members = await inScope.Members.AsNoTracking().Where(member => ids.Contains(member.Id))
            .ToDictionaryAsync(member => member.Id, cancellation);
        var visible = (await definitions.VisibleFieldsAsync(cancellation)).Select(field => field.Id).ToHashSet();
        var values = await inScope.CustomValues.Where(value => ids.Contains(value.MemberId))
            .Select(value => new { value.MemberId, value.FieldId, value.Text }).ToListAsync(cancellation);
        var links = await inScope.GroupLinksOn(today).Where(link => ids.Contains(link.MemberId))
            .Select(link => new { link.MemberId, link.GroupId }).ToListAsync(cancellation);

        var valuesOf = values.Where(value => visible.Contains(value.FieldId)).ToLookup(value => value.MemberId);
        var groupsOf = links.ToLookup(link => link.MemberId, link => link.GroupId);
        var showsNotes = definitions.ShowsStaffData;
        var former = new FormerMembers(today);
        var future = new FutureMembers(today);
        return [.. ids.Select(members.GetValueOrDefault).OfType<Member>().Select(ToRecord)];

        MemberRecord ToRecord(Member member)
        {
            var data = member.DataOn(today) with
            {
                Notes = showsNotes ? member.Notes : null,
                CustomValues = valuesOf[member.Id].ToDictionary(value => value.FieldId, value => value.Text),
                GroupIds = [.. groupsOf[member.Id].Order()],
            };
            return new(member.Id, data, member.Version, member.UserId)
            {
                IsFormer = former.IsSatisfiedBy(member),
                IsFuture = future.IsSatisfiedBy(member),
            };
        }
    }
}
