using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Merging.Application;

internal sealed class GetMemberAliasesHandler(MembershipDbContext database, MemberAccess access)
    : IHandler<GetMemberAliases, IReadOnlyList<FormerIdentity>>, IHandler<FindMergedMember, Guid?>
{
    public async Task<Result<IReadOnlyList<FormerIdentity>>> Handle(GetMemberAliases request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Narrow(database.Set<MemberAlias>())
            .Select(alias => new FormerIdentity(alias.Id, alias.MemberNumber, alias.MemberId))
            .ToListAsync(cancellationToken);

    public async Task<Result<Guid?>> Handle(FindMergedMember request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Narrow(database.Set<MemberAlias>())
            .Where(alias => alias.Id == request.FormerId)
            .Select(alias => (Guid?)alias.MemberId)
            .FirstOrDefaultAsync(cancellationToken);
}
