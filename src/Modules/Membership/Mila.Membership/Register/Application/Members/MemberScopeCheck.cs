using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Register.Application.Members;

internal sealed class MemberScopeCheck(MembershipDbContext database) : IScopeCheck
{
    public Error NotFound => MemberErrors.NotFound;

    public bool AppliesTo(IAboutOneRecord request) => request is IAboutMember;

    public Task<bool> IsInScopeAsync(IAboutOneRecord request, Actor actor, CancellationToken cancellation)
    {
        var memberId = ((IAboutMember)request).MemberId;
        return database.Members.Matching(new MembersInScope(actor, request.Permission))
            .AnyAsync(member => member.Id == memberId, cancellation);
    }
}
