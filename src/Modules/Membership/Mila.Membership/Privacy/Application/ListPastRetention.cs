using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Privacy.Application;

/// <summary>Former members whose data the club no longer has to keep, the longest gone first.</summary>
internal sealed record ListPastRetention(Paging Paging) : IQuery<Paged<FormerMember>>
{
    public Permission Permission => PrivacyPermissions.Erase;
}

internal sealed record FormerMember(Guid Id, string Name, DateOnly? ExitDate);

internal sealed class ListPastRetentionHandler(MemberAccess access, ISettings settings, ClubClock clock)
    : IHandler<ListPastRetention, Paged<FormerMember>>
{
    public async Task<Result<Paged<FormerMember>>> Handle(ListPastRetention request, CancellationToken cancellationToken)
    {
        var keptFrom = new DateOnly(clock.Today.Year - PrivacySettings.YearsKept(settings), 1, 1);
        return await access.InScopeOf(request.Permission).Members
            .Where(member => member.ExitDate < keptFrom && !member.IsErased)
            .OrderBy(member => member.ExitDate)
            .ThenBy(member => member.Id)
            .Select(member => new FormerMember(
                member.Id, MemberData.NameOf(member.FirstName, member.LastName, member.Email), member.ExitDate))
            .ToPageAsync(request.Paging, cancellationToken);
    }
}
