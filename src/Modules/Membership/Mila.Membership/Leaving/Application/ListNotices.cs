using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>Oldest first.</summary>
internal sealed record ListNoticesOfMember(Guid MemberId) : IQuery<IReadOnlyList<NoticeRow>>, IAboutMember
{
    public Permission Permission => LeavingPermissions.Read;
}

/// <summary>Those that wait come first, then the latest.</summary>
internal sealed record ListNotices(Paging Paging) : IQuery<Paged<NoticeRow>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed record CountWaitingNotices : IQuery<int>
{
    public Permission Permission => LeavingPermissions.Confirm;
}

/// <param name="GroupName">Null for leaving the club.</param>
/// <param name="Holds">The membership or the place ends by it, which is not so for a notice before a rejoining.</param>
internal sealed record NoticeRow(Notice Notice, string MemberName, string? GroupName, bool Holds);

internal sealed class ListNoticesHandler(MembershipDbContext database, Departures departures, MemberAccess access)
    : IHandler<ListNoticesOfMember, IReadOnlyList<NoticeRow>>, IHandler<ListNotices, Paged<NoticeRow>>, IHandler<CountWaitingNotices, int>
{
    public async Task<Result<IReadOnlyList<NoticeRow>>> Handle(ListNoticesOfMember request, CancellationToken cancellationToken)
    {
        var notices = departures.NoticesInScopeOf(request.Permission).Where(notice => notice.MemberId == request.MemberId);
        return await AsRows(notices.OrderBy(notice => notice.Id), request.Permission).ToListAsync(cancellationToken);
    }

    public async Task<Result<Paged<NoticeRow>>> Handle(ListNotices request, CancellationToken cancellationToken)
    {
        var notices = departures.NoticesInScopeOf(request.Permission)
            .OrderBy(notice => notice.ConfirmedOn != null)
            .ThenByDescending(notice => notice.Id);
        return await AsRows(notices, request.Permission).ToPageAsync(request.Paging, cancellationToken);
    }

    public async Task<Result<int>> Handle(CountWaitingNotices request, CancellationToken cancellationToken) =>
        await departures.NoticesInScopeOf(request.Permission).CountAsync(notice => notice.ConfirmedOn == null, cancellationToken);

    private IQueryable<NoticeRow> AsRows(IQueryable<Notice> notices, Permission permission) =>
        from notice in notices.AsNoTracking()
        join member in access.InScopeOf(permission).Members on notice.MemberId equals member.Id
        select new NoticeRow(
            notice,
            MemberData.NameOf(member.FirstName, member.LastName, member.Email),
            database.Groups.Where(each => each.Id == notice.GroupId).Select(each => each.Name).FirstOrDefault(),
            notice.ConfirmedOn != null && member.DiedOn == null && (notice.GroupId == null
                ? member.ExitDate == notice.LastDay
                : member.Groups.Any(link => link.GroupId == notice.GroupId && link.Until == notice.LastDay)));
}
