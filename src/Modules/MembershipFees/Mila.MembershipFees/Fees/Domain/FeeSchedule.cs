namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Which fee type applies from which day. The first applies to all earlier days too.</summary>
internal readonly record struct FeeSchedule(DateOnly[] Dates, Guid[] TypeIds)
{
    private static readonly DateOnly Always = new(1, 1, 2);

    public bool IsEmpty => TypeIds.Length == 0;

    public static FeeSchedule Only(Guid? typeId) => typeId is { } id ? new([Always], [id]) : new([], []);

    public Guid TypeOn(DateOnly day) => TypeIds[IndexOn(day)];

    /// <summary>Since when the type of that day has applied.</summary>
    public DateOnly StartOf(DateOnly day) => Dates[IndexOn(day)];

    /// <summary>The change that is still to come after <paramref name="day"/>.</summary>
    public (DateOnly From, Guid TypeId)? ChangeAfter(DateOnly day)
    {
        var next = IndexOn(day) + 1;
        return next < Dates.Length ? (Dates[next], TypeIds[next]) : null;
    }

    /// <summary>Another type in place of the one that applies on that day.</summary>
    public FeeSchedule Replacing(DateOnly day, Guid typeId)
    {
        Guid[] types = [.. TypeIds];
        types[IndexOn(day)] = typeId;
        return new(Dates, types);
    }

    public FeeSchedule Switching(DateOnly from, Guid typeId)
    {
        var entries = Dates
            .Zip(TypeIds)
            .Where(entry => entry.First != from)
            .Append((First: from, Second: typeId))
            .OrderBy(entry => entry.First)
            .ToList();
        return new([.. entries.Select(entry => entry.First)], [.. entries.Select(entry => entry.Second)]);
    }

    public FeeSchedule WithoutChangeOn(DateOnly day)
    {
        var index = IndexOn(day);
        return new([.. Dates[..index], .. Dates[(index + 1)..]], [.. TypeIds[..index], .. TypeIds[(index + 1)..]]);
    }

    public FeeSchedule WithoutChangesAfter(DateOnly day) =>
        IsEmpty ? this : new(Dates[..(IndexOn(day) + 1)], TypeIds[..(IndexOn(day) + 1)]);

    private int IndexOn(DateOnly day) => Math.Max(0, Array.FindLastIndex(Dates, from => from <= day));
}
