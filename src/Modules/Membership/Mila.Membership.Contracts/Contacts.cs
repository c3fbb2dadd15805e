namespace Mila.Membership.Contracts;

/// <summary>A person or firm that is no member: never billed a fee, and in no count or list of members.</summary>
public sealed record ContactDetails
{
    public string? Organisation { get; init; }

    public string? FirstName { get; init; }

    public string? LastName { get; init; }

    public string? Email { get; init; }

    public string? Street { get; init; }

    public string? HouseNumber { get; init; }

    public string? PostalCode { get; init; }

    public string? City { get; init; }

    public string? Country { get; init; }

    /// <summary>Their personal data has been erased, and the name is a placeholder.</summary>
    public bool IsErased { get; init; }

    public string DisplayName => Organisation ?? MemberData.NameOf(FirstName, LastName, Email);
}

/// <summary>
/// A contact was made (no <paramref name="Before"/>), changed, or deleted (no <paramref name="After"/>). A module that must keep the
/// contact refuses with a <see cref="RuleViolationException"/>.
/// </summary>
public sealed record ContactChanged(Guid ContactId, ContactDetails? Before, ContactDetails? After) : IDomainEvent;

/// <summary>A section of a contact's page that another module fills.</summary>
public interface IContactSection : IExtension
{
    int Order { get; }

    Permission Permission { get; }

    Task<Fragment?> LoadAsync(Addressee contact, CancellationToken cancellation);
}
