namespace Mila.Membership.Register.Domain;

/// <summary>The rules of one member's places in groups. It changes the member's list, and tells what it has changed.</summary>
internal sealed class GroupPlaces(Guid memberId, List<GroupLink> links, DateOnly today)
{
    private readonly List<GroupPlace> _before = links.ConvertAll(link => link.Place);

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("The member has no such place in a group."));

    private DateOnly Yesterday => today.AddDays(-1);

    /// <summary>Makes these the groups that the member is in today.</summary>
    /// <param name="firstFromJoining">The first place in a group begins with the join date, and not today.</param>
    public void Take(IReadOnlyList<Guid> groupIds, DateOnly? joinDate, bool firstFromJoining)
    {
        var held = links.FindAll(link => link.IsHeldOn(today));
        foreach (var link in held.Where(link => !groupIds.Contains(link.GroupId)))
        {
            if (link.AddedOn == today)
            {
                links.Remove(link);
            }
            else
            {
                End(link, joinDate);
            }
        }

        foreach (var groupId in groupIds.Except(held.Select(link => link.GroupId)))
        {
            Enter(groupId, firstFromJoining);
        }
    }

    /// <summary>Past places stay, since fees and statistics rest on them.</summary>
    public void EndAll(DateOnly? joinDate)
    {
        foreach (var link in links.FindAll(link => link.Overlaps(today, null)))
        {
            End(link, joinDate);
        }
    }

    /// <param name="placeId">Null adds a place.</param>
    public Result<GroupPlace> SetDates(Guid? placeId, PlaceDates dates, DateOnly? joinDate)
    {
        if (FindFault(placeId, dates, joinDate) is { } fault)
        {
            return fault;
        }

        var link = links.Find(link => link.Id == placeId) ?? Add(dates.GroupId);
        if (link.Since != dates.Since || link.Until != dates.Until)
        {
            link.Since = dates.Since;
            link.Until = dates.Until;
            link.AddedOn = null;
        }

        return link.Place;
    }

    public void Delete(Guid placeId) => links.RemoveAll(link => link.Id == placeId);

    /// <summary>Makes the places what they once were. Those that still begin on the same day keep their identity.</summary>
    public void Restore(IReadOnlyList<PlaceDates> places)
    {
        links.RemoveAll(link => !places.Any(place => place.GroupId == link.GroupId && place.Since == link.Since));
        foreach (var place in places)
        {
            var link = links.Find(link => link.GroupId == place.GroupId && link.Since == place.Since) ?? Add(place.GroupId);
            link.Since = place.Since;
            link.Until = place.Until;
        }
    }

    /// <summary>Makes these the places, with the ids that they come with.</summary>
    public void Replace(IReadOnlyList<GroupPlace> places)
    {
        links.RemoveAll(link => !places.Any(place => place.Id == link.Id));
        foreach (var place in places)
        {
            var link = links.Find(link => link.Id == place.Id);
            if (link is null)
            {
                link = new() { Id = place.Id, MemberId = memberId, GroupId = place.GroupId };
                links.Add(link);
            }

            link.Since = place.Since;
            link.Until = place.Until;
            link.AddedOn = null;
        }
    }

    /// <summary>Deletions come first, so that no handler sees two places overlap.</summary>
    public List<GroupPlaceChanged> Changes()
    {
        var deleted = _before.Where(place => !links.Exists(link => link.Id == place.Id))
            .Select(place => new GroupPlaceChanged(place, null));
        var others = links.Select(link => new GroupPlaceChanged(_before.Find(place => place.Id == link.Id), link.Place));
        return [.. deleted, .. others.Where(change => change.Before != change.After)];
    }

    private void Enter(Guid groupId, bool firstFromJoining)
    {
        var inGroup = links.FindAll(link => link.GroupId == groupId);
        if (inGroup.Where(link => link.Since > today).MinBy(link => link.Since) is { } planned)
        {
            planned.Since = today;
        }
        else if (inGroup.Find(link => link.Until == Yesterday) is { } justEnded)
        {
            justEnded.Until = null;
        }
        else
        {
            var link = Add(groupId);
            link.Since = firstFromJoining && inGroup.Count == 0 ? null : today;
            link.AddedOn = today;
        }
    }

    // The last day is yesterday, so that the member is out of the group at once.
    private void End(GroupLink link, DateOnly? joinDate)
    {
        if ((link.Since ?? joinDate) >= today)
        {
            links.Remove(link);
        }
        else
        {
            link.Until = Yesterday;
        }
    }

    private GroupLink Add(Guid groupId)
    {
        var link = new GroupLink { MemberId = memberId, GroupId = groupId };
        links.Add(link);
        return link;
    }

    private Error? FindFault(Guid? placeId, PlaceDates dates, DateOnly? joinDate)
    {
        if ((Dates.Implausible(dates.Since, "since") ?? Dates.Implausible(dates.Until, "until")) is { } implausible)
        {
            return implausible;
        }

        var firstDay = dates.Since ?? joinDate;
        if (dates.Until < firstDay)
        {
            return Error.Invalid("until", "until_before_since", Phrase.Of(
                "The last day, {0:d}, lies before the first, {1:d}. Correct one of the two.", dates.Until, firstDay));
        }

        var other = links.Find(link => link.Id != placeId && link.GroupId == dates.GroupId && link.Overlaps(dates.Since, dates.Until));
        if (other is null)
        {
            return null;
        }

        return Error.Invalid("since", "places_overlap", Phrase.Of(
            "This overlaps another time in the same group ({0}). Correct or delete that one first.", PlaceWords.Period(other.Place)));
    }
}
