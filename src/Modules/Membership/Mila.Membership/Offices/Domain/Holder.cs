namespace Mila.Membership.Offices.Domain;

/// <summary>
/// A member, with the days that cut their terms short. The end of a term follows from these and is not stored, so a notice that is
/// taken back gives the office back, and a rejoining does not.
/// </summary>
/// <param name="EarlierExits">Those before a rejoining.</param>
internal sealed record Holder(Guid Id, string Name, string MemberNumber, DateOnly? ExitDate, DateOnly? DiedOn, DateOnly[] EarlierExits)
{
    /// <summary>Null for an honour, and for an office with no end so far. A last day that was entered may lie after the exit.</summary>
    public DateOnly? LastDayOf(OfficeData data)
    {
        if (data.Kind == OfficeKind.Honour)
        {
            return null;
        }

        var end = data.Until ?? EarlierExits.Where(exit => exit >= data.Since).Min(exit => (DateOnly?)exit) ?? ExitDate;
        return DiedOn is { } died ? Dates.Earlier(died, end) : end;
    }

    /// <summary>Null if it ends as it was entered.</summary>
    public Phrase? ReasonForEndOf(OfficeData data) => LastDayOf(data) switch
    {
        var last when last == data.Until => null,
        var last when last == DiedOn => Phrase.Of("Ended by death"),
        _ => Phrase.Of("Ends with the exit"),
    };

    /// <summary>An honour is held for life, also by someone who has left.</summary>
    public bool Holds(OfficeData data, DateOnly day) =>
        data.Since <= day && day <= ((data.Kind == OfficeKind.Honour ? DiedOn : LastDayOf(data)) ?? DateOnly.MaxValue);

    /// <summary>The same office on at least one day twice, or the same honour on the same day.</summary>
    public bool HasTwice(OfficeData one, OfficeData other)
    {
        if (one.Kind != other.Kind || !one.Title.Equals(other.Title, StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        return one.Since == other.Since || (one.Kind == OfficeKind.Office && (Holds(one, other.Since) || Holds(other, one.Since)));
    }

    /// <summary>One entry for two that <see cref="HasTwice"/> finds.</summary>
    public OfficeData Unite(OfficeData one, OfficeData other)
    {
        var later = new[] { one, other }.MaxBy(data => LastDayOf(data) ?? DateOnly.MaxValue)!;
        return one with { Since = Dates.Earlier(one.Since, other.Since), Until = later.Until };
    }
}
