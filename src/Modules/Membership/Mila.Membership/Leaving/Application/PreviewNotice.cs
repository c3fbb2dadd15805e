using Mila.Mail.Contracts;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>The last day and what is still owed, if notice is given. What is left out comes from a waiting notice, or from today.</summary>
/// <param name="GroupId">Null for leaving the club.</param>
internal sealed record PreviewNotice(Guid MemberId, Guid? GroupId = null, DateOnly? ReceivedOn = null, DateOnly? LastDay = null)
    : IQuery<NoticePreview>, IAboutMember
{
    public Permission Permission => LeavingPermissions.Give;
}

/// <param name="Groups">Those that the member is in today, and the one asked for.</param>
internal sealed record NoticePreview(MemberData Member, IReadOnlyList<GroupName> Groups, NoticeRule Rule, DateOnly ReceivedOn)
{
    public Notice? Waiting { get; init; }

    /// <summary>With one, there is no <see cref="Outcome"/>.</summary>
    public Error? Objection { get; init; }

    public NoticeOutcome? Outcome { get; init; }

    public bool CanBeMailed { get; init; }
}

/// <param name="Proposed">The earliest last day by the club's rule.</param>
/// <param name="ProposedOrWished">The member's own choice if their notice waits, else <paramref name="Proposed"/>.</param>
/// <param name="LastDay">The one that the costs are for.</param>
internal sealed record NoticeOutcome(DateOnly Proposed, DateOnly ProposedOrWished, DateOnly LastDay, LeavingCosts Costs);

internal sealed class PreviewNoticeHandler(
    Departures departures, Definitions definitions, IMailQueue mail, ActorContext actors, ClubClock clock)
    : IHandler<PreviewNotice, NoticePreview>
{
    public async Task<Result<NoticePreview>> Handle(PreviewNotice request, CancellationToken cancellationToken)
    {
        var departure = await departures.LoadAsync(request.Permission, request.MemberId, request.GroupId, cancellationToken);
        var isStaff = actors.May(LeavingPermissions.Confirm);
        var data = departure.Member.DataOn(clock.Today);
        var groups = (await definitions.GroupsAsync(cancellationToken))
            .Where(group => data.GroupIds.Contains(group.Id) || group.Id == departure.Place?.GroupId)
            .Select(group => new GroupName(group.Id, group.Name));
        var receivedOn = (isStaff ? request.ReceivedOn ?? departure.Waiting?.ReceivedOn : null) ?? clock.Today;
        if (departure.FaultOfReceipt(receivedOn) is { } fault)
        {
            return fault;
        }

        var preview = new NoticePreview(data, [.. groups], departures.Rule, receivedOn)
        {
            Waiting = departure.Waiting,
            Objection = isStaff ? departure.Objection() : departure.ObjectionToGiving(),
            CanBeMailed = mail.CanDeliver && data.Email is not null,
        };
        if (preview.Objection is not null)
        {
            return preview;
        }

        var proposed = await departures.ProposeAsync(departure, receivedOn, cancellationToken);
        var wished = departure.Waiting?.ReceivedOn == receivedOn ? departure.Fit(departure.Waiting.LastDay) : proposed;
        var lastDay = request.LastDay is { } chosen && departure.FaultOfLastDay(chosen) is null ? chosen : wished;
        var costs = await departures.CostsAsync(departure, lastDay, cancellationToken);
        return preview with { Outcome = new(proposed, wished, lastDay, costs) };
    }
}
