using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

/// <summary>A member with all that their page and their form need beside the data.</summary>
internal sealed record GetMemberSheet(Guid Id) : IQuery<MemberSheet>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

internal sealed record MemberSheet(
    MemberRecord Member, IReadOnlyList<CustomField> Fields, IReadOnlyList<Group> Groups, IReadOnlyList<PastMembership> Past)
{
    public MemberData Data => Member.Data;

    public bool ClubHasGroups { get; init; }
}

internal sealed class GetMemberSheetHandler(MemberReader reader, Definitions definitions, MemberAccess access)
    : IHandler<GetMemberSheet, MemberSheet>
{
    public async Task<Result<MemberSheet>> Handle(GetMemberSheet request, CancellationToken cancellationToken) =>
        await reader.LoadAsync([request.Id], cancellationToken) is [var member]
            ? new MemberSheet(
                member,
                await definitions.VisibleFieldsAsync(cancellationToken),
                [.. (await definitions.GroupsAsync(cancellationToken)).Where(group => member.Data.GroupIds.Contains(group.Id))],
                await access.InScopeOf(request.Permission).PastMemberships.AsNoTracking()
                    .Where(past => past.MemberId == member.Id)
                    .OrderBy(past => past.ExitDate)
                    .ToListAsync(cancellationToken))
            {
                ClubHasGroups = (await definitions.GroupsAsync(cancellationToken)).Count > 0,
            }
            : MemberErrors.NotFound;
}
