using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Application.Search;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Linking.Application;

internal sealed record GetLinkedMembers(IReadOnlyList<Guid> UserIds) : IQuery<IReadOnlyList<MemberBrief>>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <summary>The users whose member the search finds.</summary>
internal sealed record FindUsersByMember(string Text) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed record MemberBrief(Guid Id, string Number, string Name, string? Email, Guid? UserId);

internal static class MemberBriefs
{
    public static IQueryable<MemberBrief> AsBriefs(this IQueryable<Member> members) => members.Select(member => new MemberBrief(
        member.Id, member.MemberNumber, MemberData.NameOf(member.FirstName, member.LastName, member.Email), member.Email, member.UserId));
}

internal sealed class GetLinkedMembersHandler(MemberAccess access, MemberSearch search)
    : IHandler<GetMemberOfUser, Guid?>,
        IHandler<GetLinkedMembers, IReadOnlyList<MemberBrief>>,
        IHandler<FindUsersByMember, IReadOnlyList<Guid>>
{
    public async Task<Result<Guid?>> Handle(GetMemberOfUser request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Members.Where(member => member.UserId == request.UserId)
            .Select(member => (Guid?)member.Id)
            .SingleOrDefaultAsync(cancellationToken);

    public async Task<Result<IReadOnlyList<MemberBrief>>> Handle(GetLinkedMembers request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Members
            .Where(member => request.UserIds.Contains(member.UserId!.Value))
            .AsBriefs()
            .ToListAsync(cancellationToken);

    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindUsersByMember request, CancellationToken cancellationToken) =>
        await search.HitsAsync(request.Text, cancellationToken) is { } hits
            ? await access.InScopeOf(request.Permission).Members
                .Where(member => member.UserId != null && hits.Any(hit => hit.MemberId == member.Id))
                .Select(member => member.UserId!.Value).ToListAsync(cancellationToken)
            : [];
}
