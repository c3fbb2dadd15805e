using FluentValidation;
using Mila.Mail.Contracts;
using Mila.Membership.Infrastructure;
using Mila.Membership.Leaving.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Leaving.Application;

/// <summary>Enters a notice that has reached the club, or confirms the one that waits. It sets the last day.</summary>
/// <param name="GroupId">Null for leaving the club.</param>
internal sealed record ConfirmNotice(Guid MemberId, Guid? GroupId, DateOnly? ReceivedOn, DateOnly? LastDay) : ICommand<Guid>
{
    public Permission Permission => LeavingPermissions.Confirm;

    public static IReadOnlyList<LeavingReason> Reasons { get; } = [.. Enum.GetValues<LeavingReason>().Except([LeavingReason.Death])];

    public LeavingReason Reason { get; init; }

    /// <summary>Either way, the confirmation can be printed.</summary>
    public bool ByMail { get; init; }
}

internal sealed class ConfirmNoticeValidator : AbstractValidator<ConfirmNotice>
{
    public ConfirmNoticeValidator()
    {
        RuleFor(request => request.ReceivedOn).Required();
        RuleFor(request => request.LastDay).Required();
    }
}

internal sealed class ConfirmNoticeHandler(
    MembershipDbContext database,
    Departures departures,
    Definitions definitions,
    NoticeTexts texts,
    IMailQueue mail,
    Consequences consequences,
    ClubClock clock) : IHandler<ConfirmNotice, Guid>
{
    public async Task<Result<Guid>> Handle(ConfirmNotice request, CancellationToken cancellationToken)
    {
        var (receivedOn, lastDay) = (request.ReceivedOn!.Value, request.LastDay!.Value);
        var departure = await departures.LoadAsync(request.Permission, request.MemberId, request.GroupId, cancellationToken);
        var fault = departure.Objection() ?? departure.FaultOfReceipt(receivedOn) ?? departure.FaultOfLastDay(lastDay)
            ?? FaultOfChoices(request, departure);
        if (fault is not null)
        {
            return fault;
        }

        var proposed = await departures.ProposeAsync(departure, receivedOn, cancellationToken);
        var costs = await departures.CostsAsync(departure, lastDay, cancellationToken);
        var notice = departure.Waiting ?? database.Add(new Notice { MemberId = request.MemberId, GroupId = request.GroupId }).Entity;
        notice.Confirm(receivedOn, lastDay, request.Reason, departure.LastDay, clock.Today);
        departure.End(lastDay, await definitions.RulesAsync(cancellationToken)).ThrowIfFailed();

        consequences.Add(NoticeEffects.Early, lastDay < proposed ? 1 : 0);
        consequences.Add(NoticeEffects.Late, lastDay > notice.EarlierLastDay ? 1 : 0);
        consequences.Add(NoticeEffects.Owed, costs.Owed.Count, costs.Sum);
        consequences.Add(NoticeEffects.StaysPayer, costs.StaysPayer ? 1 : 0);
        consequences.Add(NoticeEffects.NoAddress, request.ByMail || HasPostalAddress(departure.Member) ? 0 : 1);
        if (request.ByMail)
        {
            await mail.EnqueueAsync(texts.MailOf(notice, departure, costs), cancellationToken);
            consequences.Add(NoticeEffects.Mail, 1);
        }

        return notice.Id;
    }

    private static bool HasPostalAddress(Member member) => Addressee.IsPostalAddress(member.Street, member.PostalCode, member.City);

    private Error? FaultOfChoices(ConfirmNotice request, Departure departure)
    {
        if (!ConfirmNotice.Reasons.Contains(request.Reason))
        {
            return FieldErrors.NotOneOf("reason", request.Reason.WireName(), ConfirmNotice.Reasons.Select(WireNames.WireName));
        }

        return request.ByMail && !(mail.CanDeliver && departure.Member.Email is not null)
            ? Error.Invalid("by_mail", "no_mail", Phrase.Of("No e-mail can reach this member. Confirm by letter."))
            : null;
    }
}
