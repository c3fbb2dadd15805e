using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>A member's own notice. It counts as received today, and waits for the staff.</summary>
/// <param name="LastDay">Null for the earliest one.</param>
internal sealed record GiveNotice(Guid MemberId, Guid? GroupId = null, DateOnly? LastDay = null, LeavingReason Reason = default)
    : ICommand<Guid>, IAboutMember
{
    public Permission Permission => LeavingPermissions.Give;

    public static IReadOnlyList<LeavingReason> Reasons { get; } = [.. ConfirmNotice.Reasons.Except([LeavingReason.Expelled])];
}

internal sealed class GiveNoticeHandler(MembershipDbContext database, Departures departures, Consequences consequences, ClubClock clock)
    : IHandler<GiveNotice, Guid>
{
    public async Task<Result<Guid>> Handle(GiveNotice request, CancellationToken cancellationToken)
    {
        if (!GiveNotice.Reasons.Contains(request.Reason))
        {
            return FieldErrors.NotOneOf("reason", request.Reason.WireName(), GiveNotice.Reasons.Select(WireNames.WireName));
        }

        var departure = await departures.LoadAsync(request.Permission, request.MemberId, request.GroupId, cancellationToken);
        if (departure.ObjectionToGiving() is { } objection)
        {
            return objection;
        }

        var earliest = await departures.ProposeAsync(departure, clock.Today, cancellationToken);
        var lastDay = request.LastDay ?? earliest;
        if (lastDay < earliest)
        {
            return Error.Invalid("last_day", "too_early", Phrase.Of("By the club’s rule the earliest last day is {0:d}.", earliest));
        }

        if (departure.FaultOfLastDay(lastDay) is { } fault)
        {
            return fault;
        }

        var costs = await departures.CostsAsync(departure, lastDay, cancellationToken);
        var notice = new Notice { MemberId = request.MemberId, GroupId = request.GroupId };
        notice.Give(clock.Today, lastDay, request.Reason);
        database.Add(notice);
        consequences.Add(NoticeEffects.Owed, costs.Owed.Count, costs.Sum);
        return notice.Id;
    }
}
