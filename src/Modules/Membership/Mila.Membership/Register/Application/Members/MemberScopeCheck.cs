using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.Membership.Register.Application.Members;

internal sealed class MemberScopeCheck(MemberAccess access, SettingsStore settings) : IScopeCheck
{
    public Error NotFound => MemberErrors.NotFound;

    public bool AppliesTo(IAboutOneRecord request) => request is IAboutMember;

    public async Task<bool> IsInScopeAsync(IAboutOneRecord request, CancellationToken cancellation)
    {
        // The scope goes by the club's today, and this runs before any handler has loaded its time zone.
        await settings.EnsureLoadedAsync(cancellation);
        var memberId = ((IAboutMember)request).MemberId;
        return await access.InScopeOf(request.Permission).Members.AnyAsync(member => member.Id == memberId, cancellation);
    }
}
