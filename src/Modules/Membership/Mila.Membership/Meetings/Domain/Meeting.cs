using MediatR;

namespace Mila.Membership.Meetings.Domain;

internal sealed record MeetingPlan(string Title, DateOnly Day, TimeOnly? StartsAt, string? Place, VotingRule Rule)
{
    public Phrase WhenAndWhere
    {
        get
        {
            var when = StartsAt is null ? new Phrase("{0:D}", [Day]) : Phrase.Of("{0:D}, at {1:t}", Day, StartsAt);
            return Place is null ? when : Phrase.Join(" · ", [when, Phrase.Verbatim(Place)]);
        }
    }
}

/// <summary>It was planned (no <paramref name="Before"/>), changed, or deleted (no <paramref name="After"/>).</summary>
internal sealed record MeetingChanged(MeetingPlan? Before, MeetingPlan? After) : IDomainEvent;

internal sealed record MeetingClosed(MeetingPlan Plan, MeetingCounts Counts) : IDomainEvent;

internal sealed record MeetingReopened(MeetingPlan Plan, MeetingCounts Counts) : IDomainEvent;

/// <summary>A general meeting. Its voters follow the register until it is closed.</summary>
internal sealed class Meeting : Aggregate
{
    public const int MaxTitleLength = 120;
    public const int MaxPlaceLength = 200;

    private Meeting()
    {
    }

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such meeting."));

    public Guid Id { get; private init; } = Ids.Next();

    public string Title { get; private set; } = "";

    public DateOnly Day { get; private set; }

    public TimeOnly? StartsAt { get; private set; }

    public string? Place { get; private set; }

    public int? MinimumAge { get; private set; }

    public bool ExcludesArrears { get; private set; }

    /// <summary>The latest mailing that invites to it.</summary>
    public Guid? InvitationId { get; private set; }

    /// <summary>The one that had been sent when the latest was drafted.</summary>
    public Guid? EarlierInvitationId { get; private set; }

    /// <summary>What the minutes say. They stay when members are later merged, erased or deleted.</summary>
    public MeetingCounts? FinalCounts { get; private set; }

    public bool IsClosed => FinalCounts is not null;

    public MeetingPlan Plan => new(Title, Day, StartsAt, Place, new(MinimumAge, ExcludesArrears));

    public static Meeting Create(MeetingPlan plan)
    {
        var meeting = new Meeting();
        meeting.Take(plan);
        meeting.Raise(new MeetingChanged(null, plan));
        return meeting;
    }

    public Result<Unit> CheckOpen() =>
        IsClosed ? Error.Conflict("meeting_closed", Phrase.Of("This meeting is closed. Reopen it to change anything.")) : Result.Done;

    public Result<Unit> CheckBegun(DateOnly today) =>
        today < Day ? Error.Conflict("meeting_not_begun", Phrase.Of("The meeting is not until {0:d}.", Day)) : Result.Done;

    public void Change(MeetingPlan plan)
    {
        CheckOpen().ThrowIfFailed();
        if (plan != Plan)
        {
            Raise(new MeetingChanged(Plan, plan));
            Take(plan);
        }
    }

    /// <summary>For a meeting whose invitation, if it has one, is sent.</summary>
    public void InviteBy(Guid mailingId)
    {
        EarlierInvitationId = InvitationId ?? EarlierInvitationId;
        InvitationId = mailingId;
    }

    public Result<Unit> Close(MeetingCounts counts, DateOnly today)
    {
        CheckOpen().ThrowIfFailed();
        CheckBegun(today).ThrowIfFailed();
        if (counts.PresentUndecided > 0)
        {
            return Error.Conflict("votes_undecided", Phrase.Count(
                counts.PresentUndecided,
                "First decide whether {0} member who is present may vote.",
                "First decide whether {0} members who are present may vote."));
        }

        FinalCounts = counts;
        Raise(new MeetingClosed(Plan, counts));
        return Result.Done;
    }

    public void Reopen()
    {
        if (FinalCounts is { } counts)
        {
            FinalCounts = null;
            Raise(new MeetingReopened(Plan, counts));
        }
    }

    public void Delete()
    {
        CheckOpen().ThrowIfFailed();
        Raise(new MeetingChanged(Plan, null));
    }

    private void Take(MeetingPlan plan)
    {
        Title = plan.Title;
        Day = plan.Day;
        StartsAt = plan.StartsAt;
        Place = plan.Place;
        MinimumAge = plan.Rule.MinimumAge;
        ExcludesArrears = plan.Rule.ExcludesArrears;
    }
}
