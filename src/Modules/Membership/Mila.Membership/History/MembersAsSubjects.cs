using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.History;

internal sealed class MembersAsSubjects(MemberAccess access) : IHistorySubjects
{
    private IQueryable<Member> Members => access.InScopeOf(MemberPermissions.Read).Members;

    public async Task<IReadOnlyList<Subject>> NameAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) =>
        await Members.Where(member => ids.Contains(member.Id))
            .Select(member => new Subject(
                member.Id, MemberData.NameOf(member.FirstName, member.LastName, member.Email), $"/members/{member.Id}?tab=history"))
            .ToListAsync(cancellation);

    public async Task<IReadOnlyList<Guid>> SearchAsync(string pattern, CancellationToken cancellation) => await Members
        .Where(member => EF.Functions.ILike(member.FirstName + " " + member.LastName + "\n" + member.Email, pattern, @"\"))
        .Select(member => member.Id).ToListAsync(cancellation);
}
