using Microsoft.EntityFrameworkCore;

namespace Mila.Membership.Register.Application.Members;

internal sealed class MemberScopeCheck(MemberAccess access) : IScopeCheck
{
    public Error NotFound => MemberErrors.NotFound;

    public bool AppliesTo(IAboutOneRecord request) => request is IAboutMember;

    public Task<bool> IsInScopeAsync(IAboutOneRecord request, CancellationToken cancellation)
    {
        var memberId = ((IAboutMember)request).MemberId;
        return access.InScopeOf(request.Permission).Members.AnyAsync(member => member.Id == memberId, cancellation);
    }
}
