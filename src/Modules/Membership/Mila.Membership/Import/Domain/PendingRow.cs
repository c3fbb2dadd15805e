using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>One row on its way through the import: read, then matched, then checked.</summary>
internal sealed class PendingRow(int line)
{
    public int Line { get; } = line;

    /// <summary>Its cells may stand in the wrong columns, so it has only its error.</summary>
    public bool IsUnread { get; init; }

    /// <summary>Its number is one that a merge has put out of use, so it is neither checked nor written.</summary>
    public bool IsMergedAway { get; set; }

    /// <summary>The filled cells. Whatever the row leaves empty is null or missing here.</summary>
    public MemberData Given { get; set; } = new();

    public Dictionary<string, string> GivenExtras { get; } = [];

    /// <summary>Those that other modules read themselves.</summary>
    public List<ImportCell> Cells { get; } = [];

    /// <summary>What has no field of its own, and is added to the notes.</summary>
    public List<string> AddedNotes { get; } = [];

    /// <summary>The groups that the file names, and that a member leaves unless this row names them too.</summary>
    public IEnumerable<Guid> GroupsInFile { get; set; } = [];

    public DateOnly? BirthDate { get; set; }

    public DateOnly? DiedOn { get; set; }

    /// <summary>The last day on which someone can have died, when the list says only that they have.</summary>
    public DateOnly? DiedBy { get; set; }

    /// <summary>The last day that someone can have been a member who has left, when the list does not say on which.</summary>
    public DateOnly? LeftBy { get; set; }

    public bool HasStatus { get; set; }

    public string? FeeStatus { get; set; }

    public ListedHousehold? Household { get; set; }

    /// <summary>The list has a household for them, and they are in none yet.</summary>
    public bool EntersHousehold { get; set; }

    /// <summary>The existing member whom the row means, or the new one once it is written.</summary>
    public Member? Member { get; set; }

    public KnownBy KnownBy { get; set; }

    public MemberState? Before { get; set; }

    /// <summary>The member as the row leaves them.</summary>
    public MemberData Data { get; set; } = new();

    /// <summary>An error's field is the key of what its column is mapped to, or the column's name.</summary>
    public List<Error> Errors { get; } = [];

    public List<Error> Warnings { get; } = [];

    public MemberState After =>
        new(Data, Before is null ? GivenExtras : GivenExtras.UnionBy(Before.Extras, extra => extra.Key).ToDictionary());

    public bool ChangesNothing =>
        Before is not null && Before.Data.SameAs(Data) && !EntersHousehold
            && GivenExtras.All(extra => Before.Extras.GetValueOrDefault(extra.Key) == extra.Value);

    public RowOutcome Outcome => this switch
    {
        { Errors.Count: > 0 } => RowOutcome.Rejected,
        { IsMergedAway: true } => RowOutcome.Unchanged,
        { Before: null } => RowOutcome.Created,
        _ => ChangesNothing ? RowOutcome.Unchanged : RowOutcome.Updated,
    };

    /// <summary>Filled cells overwrite, and empty ones leave alone.</summary>
    public MemberData Over(MemberData current)
    {
        var merged = MemberField.Merge(Given, current);
        var keepsStreet = Given.Street is not null && Given.StreetLine() == current.StreetLine();
        var exit = DiedOn is null ? merged.ExitDate ?? AssumedExit(merged.JoinDate) : merged.ExitDate;
        var assumedDeath = DiedBy is { } latest ? current.DiedOn ?? Dates.Earlier(latest, exit) : (DateOnly?)null;
        return merged with
        {
            Email = string.Equals(Given.Email, current.Email, StringComparison.OrdinalIgnoreCase) ? current.Email : merged.Email,
            Street = keepsStreet ? current.Street : merged.Street,
            HouseNumber = keepsStreet ? current.HouseNumber : HouseNumberOver(current),
            PostalCode = HasLostZero(merged.Country) ? $"0{Given.PostalCode}" : merged.PostalCode,
            ExitDate = (DiedOn ?? assumedDeath) is { } died ? Dates.Earlier(died, exit) : exit,
            DiedOn = DiedOn ?? assumedDeath ?? current.DiedOn,
            Notes = AddedNotes.Aggregate(merged.Notes, WithNote),
            CustomValues = current.CustomValues.Count == 0
                ? Given.CustomValues
                : Given.CustomValues.UnionBy(current.CustomValues, value => value.Key).ToDictionary(),
            GroupIds = [.. Given.GroupIds.Union(current.GroupIds.Except(GroupsInFile))],
            IsErased = current.IsErased,
        };
    }

    public bool LeavesUnchanged(MemberData current) => current.SameAs(Over(current));

    private static string? WithNote(string? notes, string note) =>
        notes?.Contains(note, StringComparison.Ordinal) == true ? notes : $"{notes}\n{note}".Trim();

    // The end of last year keeps them out of this year's statistics.
    private DateOnly? AssumedExit(DateOnly? joined) =>
        LeftBy is { } latest ? Dates.Later(new DateOnly(latest.AddDays(1).Year - 1, 12, 31), joined) : null;

    private bool HasLostZero(string? country) =>
        country == "DE" && Given.PostalCode is [not '0', _, _, _] code && code.All(char.IsAsciiDigit);

    // A new street that ends in a number would otherwise keep the old house number behind it.
    private string? HouseNumberOver(MemberData current)
    {
        var holdsNumber = Given.Street is { } street && street != current.Street && char.IsAsciiDigit(street[street.LastIndexOf(' ') + 1]);
        return Given.HouseNumber ?? (holdsNumber ? null : current.HouseNumber);
    }
}
