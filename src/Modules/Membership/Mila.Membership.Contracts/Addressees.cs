namespace Mila.Membership.Contracts;

/// <summary>Someone whom the club writes to: a member or a contact.</summary>
public sealed record Addressee(Guid Id, string Name)
{
    /// <summary>Null for a contact.</summary>
    public string? MemberNumber { get; init; }

    /// <summary>The person to write to at a firm.</summary>
    public string? CareOf { get; init; }

    public string? Email { get; init; }

    public string? Street { get; init; }

    public string? HouseNumber { get; init; }

    public string? PostalCode { get; init; }

    public string? City { get; init; }

    public required string Country { get; init; }

    /// <summary>A member whose day of exit has passed.</summary>
    public bool IsFormer { get; init; }

    /// <summary>A member's last day, past or to come.</summary>
    public DateOnly? ExitDate { get; init; }

    public bool IsErased { get; init; }

    public bool HasDied { get; init; }

    /// <summary>Nothing is sent to someone who has died or has been erased.</summary>
    public bool CanBeWrittenTo => !IsErased && !HasDied;

    public bool IsContact => MemberNumber is null;

    public bool HasPostalAddress => IsPostalAddress(Street, PostalCode, City);

    public string Url => UrlOf(Id, IsContact);

    /// <summary>Enough of one for the post to find them.</summary>
    public static bool IsPostalAddress(string? street, string? postalCode, string? city) =>
        street is not null && (postalCode ?? city) is not null;

    public static string UrlOf(Guid id, bool isContact) => isContact ? $"/contacts/{id}" : $"/members/{id}";

    public string StreetLine() => $"{Street} {HouseNumber}".Trim();
}

/// <summary>Those of the members and contacts that exist and that the actor may see, in the order asked for.</summary>
public sealed record GetAddressees(IReadOnlyList<Guid> Ids) : IQuery<IReadOnlyList<Addressee>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}
