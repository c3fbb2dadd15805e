using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Merging.Application;

internal sealed class GetMemberAliasesHandler(MembershipDbContext database, MemberAccess access)
    : IHandler<GetMemberAliases, IReadOnlyList<FormerIdentity>>
{
    public async Task<Result<IReadOnlyList<FormerIdentity>>> Handle(GetMemberAliases request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Narrow(database.Set<MemberAlias>())
            .Select(alias => new FormerIdentity(alias.Id, alias.MemberNumber, alias.MemberId))
            .ToListAsync(cancellationToken);
}
