namespace Mila.MembershipFees.FeeTypes.Domain;

/// <summary>The day on which a person's age is taken.</summary>
internal enum AgeCounts
{
    CycleStart,
    YearStart,
    YearEnd,
}

/// <summary>When one person outgrows a fee type, by age or after some years, and which type follows.</summary>
internal sealed class Succession(IReadOnlyDictionary<Guid, FeeType> types, DateOnly? birthDate, AgeCounts ageCounts)
{
    /// <summary>The type of a cycle that starts on a day, for someone who was given another.</summary>
    /// <param name="since">When they were given it.</param>
    /// <param name="extendedUntil">Until when staff let them keep it, however many years have passed.</param>
    public FeeType TypeOn(DateOnly day, FeeType given, DateOnly since, DateOnly? extendedUntil = null)
    {
        var type = given;
        while (type.SuccessorId is { } successorId && OutgrownOn(type, since, extendedUntil) is { } outgrown && outgrown <= day)
        {
            type = types[successorId];
            since = Dates.Later(since, outgrown);
        }

        return type;
    }

    /// <summary>The youngest of the types that lead to the chosen one by age, and that the person has not outgrown; null if none.</summary>
    public FeeType? YoungerThan(FeeType chosen, DateOnly day) => types.Values
        .Where(type => !type.Archived && CountsAs(type.SuccessorAge, type) > day && LeadsByAge(type, chosen))
        .MinBy(type => type.SuccessorAge);

    /// <summary>The first day of the successor by years; null if the type has no such rule, or age comes first.</summary>
    public DateOnly? ExpiresOn(FeeType type, DateOnly since, DateOnly? extendedUntil)
    {
        var byYears = ByYears(type, since, extendedUntil);
        return byYears == OutgrownOn(type, since, extendedUntil) ? byYears : null;
    }

    /// <summary>The first day of the first of a type's cycles in which the person counts as so old; null if that is unknown.</summary>
    public DateOnly? CountsAs(int? age, FeeType type)
    {
        // A mistyped birth date could run off the calendar.
        if (birthDate is not { Year: > 1 and < 9000 } born || age is not { } years)
        {
            return null;
        }

        var birthday = born.AddYears(years);
        var period = ageCounts == AgeCounts.CycleStart ? type.PeriodHolding(birthday) : type.YearHolding(birthday);
        return ageCounts == AgeCounts.YearEnd || period.Start == birthday ? period.Start : period.DayAfter;
    }

    private static DateOnly? ByYears(FeeType type, DateOnly since, DateOnly? extendedUntil)
    {
        if (type.Options.SuccessorAfter is not { } years)
        {
            return null;
        }

        var regular = type.YearHolding(since).Start.AddYears(years);
        return extendedUntil is { } last ? Dates.Later(regular, type.PeriodHolding(last).DayAfter) : regular;
    }

    private bool LeadsByAge(FeeType type, FeeType to) =>
        type is { SuccessorAge: not null, SuccessorId: { } next } && (next == to.Id || LeadsByAge(types[next], to));

    private DateOnly? OutgrownOn(FeeType type, DateOnly since, DateOnly? extendedUntil)
    {
        var byAge = CountsAs(type.SuccessorAge, type);
        return ByYears(type, since, extendedUntil) is { } byYears ? Dates.Earlier(byYears, byAge) : byAge;
    }
}
