using MediatR;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>As if it had never been given. A member can withdraw theirs only while it waits.</summary>
internal sealed record WithdrawNotice(Guid MemberId, Guid NoticeId) : ICommand, IAboutMember
{
    public Permission Permission => LeavingPermissions.Give;
}

internal sealed class WithdrawNoticeHandler(
    MembershipDbContext database, Departures departures, Definitions definitions, IMailHistory mail, ActorContext actors)
    : IHandler<WithdrawNotice>
{
    public async Task<Result<Unit>> Handle(WithdrawNotice request, CancellationToken cancellationToken)
    {
        var notice = await departures.FindAsync(request.Permission, request.MemberId, request.NoticeId, cancellationToken);
        if (!notice.IsWaiting && !actors.May(LeavingPermissions.Confirm))
        {
            return Error.Conflict("notice_confirmed", Phrase.Of("The club has confirmed this notice. To stay, please ask the club."));
        }

        var departure = await departures.LoadAsync(request.Permission, request.MemberId, notice.GroupId, cancellationToken);
        if (notice is { IsWaiting: false, GroupId: null } && departure.Member.DiedOn is not null)
        {
            // Taking the death back would bring this notice's last day back without it.
            return Error.Conflict("has_died", Phrase.Of("This member has died. If that is a mistake, take the death back first."));
        }

        if (notice.Ends(departure.LastDay))
        {
            departure.End(notice.EarlierLastDay, await definitions.RulesAsync(cancellationToken)).ThrowIfFailed();
        }

        notice.Withdraw();
        database.Remove(notice);
        await mail.DiscardUnsentAsync([notice.Id], cancellationToken);
        return Result.Done;
    }
}
