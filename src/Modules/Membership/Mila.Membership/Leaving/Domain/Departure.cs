using MediatR;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Leaving.Domain;

/// <summary>A member's leaving of the club or of one group: whether a notice can be given for it, and what that then ends.</summary>
/// <param name="notices">All of the member's.</param>
internal sealed class Departure(Member member, Group? group, IReadOnlyList<Notice> notices, DateOnly today)
{
    // § 39 BGB allows two years of notice, which may then run to the end of a year.
    private const int YearsAhead = 3;

    public Member Member => member;

    public Group? Group => group;

    /// <summary>Their place in the group today, or else the latest. Null if they leave the club.</summary>
    public GroupPlace? Place { get; } = member.Groups.Where(link => link.GroupId == group?.Id)
        .MaxBy(link => (link.IsHeldOn(today), link.Since ?? DateOnly.MinValue))?.Place;

    /// <summary>The last day that stands now.</summary>
    public DateOnly? LastDay => group is null ? member.ExitDate : Place?.Until;

    public Notice? Waiting => notices.FirstOrDefault(notice => notice.GroupId == group?.Id && notice.IsWaiting);

    public Notice? Confirmed => notices.FirstOrDefault(notice => notice.GroupId == group?.Id && notice.Ends(LastDay));

    private DateOnly? FirstDay => Place?.Since ?? member.JoinDate;

    /// <summary>Why the staff cannot enter a notice, if so.</summary>
    public Error? Objection()
    {
        if (member.IsErased || member.DiedOn is not null)
        {
            return Error.Conflict("no_notice_needed", Phrase.Of("This member has died or has been erased, so there is no notice to give."));
        }

        if (group is not null && Place is null)
        {
            return Error.Conflict("not_in_group", Phrase.Of("{0} is not in the group “{1}”.", member.DisplayName, group.Name));
        }

        return Confirmed is { } confirmed
            ? Error.Conflict("notice_confirmed", Phrase.Of("A notice with the last day {0:d} is confirmed already.", confirmed.LastDay))
            : null;
    }

    /// <summary>Why a member cannot give notice themself, if so.</summary>
    public Error? ObjectionToGiving()
    {
        if (Objection() is { } objection)
        {
            return objection;
        }

        if (Waiting is { } waiting)
        {
            return Error.Conflict("notice_waits", Phrase.Of("The notice of {0:d} waits for the club to confirm it.", waiting.ReceivedOn));
        }

        return (LastDay ?? member.ExitDate) is { } ends && (LastDay is not null || ends < today)
            ? Error.Conflict("ends_already", Phrase.Of("The last day is set already: {0:d}. To change it, please ask the club.", ends))
            : null;
    }

    /// <summary>What the rule gives, but never later than what stands, and never before the beginning.</summary>
    public DateOnly Propose(NoticeRule rule, DateOnly receivedOn, int feeYearStarts) => Fit(rule.LastDayFor(receivedOn, feeYearStarts));

    /// <summary>The nearest day that makes the membership or the place no longer than it is.</summary>
    public DateOnly Fit(DateOnly day) => Dates.Later(Dates.Earlier(Dates.Earlier(day, LastDay), member.ExitDate), FirstDay);

    public Error? FaultOfReceipt(DateOnly receivedOn) => receivedOn > today
        ? Error.Invalid("received_on", "received_in_future", Phrase.Of("The day of receipt, {0:d}, lies in the future.", receivedOn))
        : Dates.Implausible(receivedOn, "received_on");

    public Error? FaultOfLastDay(DateOnly lastDay)
    {
        if (lastDay < FirstDay)
        {
            return Error.Invalid("last_day", "until_before_since", Phrase.Of(
                "The last day, {0:d}, lies before the first, {1:d}. Correct one of the two.", lastDay, FirstDay));
        }

        var latest = today.AddYears(YearsAhead);
        return lastDay > latest && lastDay != LastDay
            ? Error.Invalid("last_day", "too_far_ahead", Phrase.Of("Choose a last day up to {0:d}.", latest))
            : Dates.Implausible(lastDay, "last_day");
    }

    /// <param name="lastDay">Null lets the membership or the place go on.</param>
    public Result<Unit> End(DateOnly? lastDay, MemberRules rules) => Place is null
        ? member.Change(member.DataOn(today) with { ExitDate = lastDay }, rules)
        : member.SetPlace(Place.Id, new(Place.GroupId, Place.Since, lastDay), today).Map(_ => Unit.Value);
}
