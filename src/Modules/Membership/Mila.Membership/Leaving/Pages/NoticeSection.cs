using MediatR;
using Mila.Membership.Leaving.Application;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Pages;

/// <param name="OffersGiving">The staff have a button of their own.</param>
internal sealed record NoticesOnPage(Guid MemberId, IReadOnlyList<NoticeRow> Rows, bool OffersGiving);

internal sealed class NoticeSection(ISender sender, ActorContext actors) : IMemberSection
{
    public int Order => 20;

    public Permission Permission => LeavingPermissions.Read;

    public async Task<Fragment?> LoadAsync(MemberRecord member, CancellationToken cancellation)
    {
        var rows = (await sender.Send(new ListNoticesOfMember(member.Id), cancellation)).Value;
        var leavesClub = member.Data.ExitDate is not null || rows.Any(row => row.Notice is { GroupId: null, IsWaiting: true });
        var offersGiving = actors.May(LeavingPermissions.Give) && !actors.May(LeavingPermissions.Confirm) && !leavesClub;
        return rows.Count > 0 || offersGiving
            ? new("/Leaving/Pages/_Notices.cshtml", new NoticesOnPage(member.Id, rows, offersGiving))
            : null;
    }
}
