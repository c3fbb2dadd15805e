using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>One row on its way through the import: read, then matched, then checked.</summary>
internal sealed class PendingRow(int line)
{
    public int Line { get; } = line;

    /// <summary>The filled cells. Whatever the row leaves empty is null or missing here.</summary>
    public MemberData Given { get; set; } = new();

    public Dictionary<string, string> GivenExtras { get; } = [];

    /// <summary>The postal code as it would be if a spreadsheet has taken its zero.</summary>
    public string? MendedGermanPostalCode { get; set; }

    /// <summary>The existing member whom the row means.</summary>
    public Member? Member { get; set; }

    public KnownBy KnownBy { get; set; }

    public MemberState? Before { get; set; }

    /// <summary>The member as the row leaves them.</summary>
    public MemberData Data { get; set; } = new();

    /// <summary>An error's field is the key of what its column is mapped to.</summary>
    public List<Error> Errors { get; } = [];

    public List<Error> Warnings { get; } = [];

    public MemberState After =>
        new(Data, Before is null ? GivenExtras : GivenExtras.UnionBy(Before.Extras, extra => extra.Key).ToDictionary());

    public bool ChangesNothing =>
        Before is not null && Before.Data.SameAs(Data)
            && GivenExtras.All(extra => Before.Extras.GetValueOrDefault(extra.Key) == extra.Value);

    public RowOutcome Outcome => this switch
    {
        { Errors.Count: > 0 } => RowOutcome.Rejected,
        { Member: null } => RowOutcome.Created,
        _ => ChangesNothing ? RowOutcome.Unchanged : RowOutcome.Updated,
    };

    /// <summary>Filled cells overwrite, and empty ones leave alone.</summary>
    public MemberData Over(MemberData current) => MemberField.Merge(Given, current) with
    {
        Email = Given.Email is null || Given.Email.Equals(current.Email, StringComparison.OrdinalIgnoreCase) ? current.Email : Given.Email,
        HouseNumber = Given.HouseNumber ?? (HoldsHouseNumber(Given.Street, current) ? null : current.HouseNumber),
        PostalCode = HasLostZero(current.Country) ? MendedGermanPostalCode : Given.PostalCode ?? current.PostalCode,
        CustomValues = current.CustomValues.Count == 0
            ? Given.CustomValues
            : Given.CustomValues.UnionBy(current.CustomValues, value => value.Key).ToDictionary(),
        GroupIds = Given.GroupIds.Count > 0 ? Given.GroupIds : current.GroupIds,
        IsErased = current.IsErased,
    };

    public bool LeavesUnchanged(MemberData current) => current.SameAs(Over(current));

    private bool HasLostZero(string? currentCountry) => MendedGermanPostalCode is not null && (Given.Country ?? currentCountry) == "DE";

    // A new street that ends in a number would otherwise keep the old house number behind it.
    private static bool HoldsHouseNumber(string? street, MemberData current) =>
        street is not null && street != current.Street && street[(street.LastIndexOf(' ') + 1)..] is [>= '0' and <= '9', ..];
}
