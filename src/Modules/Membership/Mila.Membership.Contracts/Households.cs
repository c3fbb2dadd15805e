namespace Mila.Membership.Contracts;

public enum HouseholdRole
{
    Adult,
    Child,
}

public sealed record HouseholdMember(Guid MemberId, HouseholdRole Role);

/// <summary>A member is in at most one household. Whoever pays for one also pays for themself, and may pay for several.</summary>
/// <param name="PayerId">A member or a contact.</param>
public sealed record HouseholdData(string Name, Guid PayerId, IReadOnlyList<HouseholdMember> Members);

/// <summary>A household was formed (no <paramref name="Before"/>), changed, or dissolved (no <paramref name="After"/>).</summary>
public sealed record HouseholdChanged(Guid HouseholdId, HouseholdData? Before, HouseholdData? After) : IDomainEvent
{
    /// <summary>The member who has left it is about to be deleted, so they should never have counted.</summary>
    public bool IsCorrection { get; init; }
}

/// <summary>A member who leaves the club goes on paying for their households as this new contact.</summary>
public sealed record PayerBecameContact(Guid MemberId, Guid ContactId) : IDomainEvent;

/// <summary>Tells who is debited together, from which households are suggested. It checks no permission.</summary>
public interface IMandateSource : IExtension
{
    Task<IReadOnlyList<MandateUse>> ListAsync(CancellationToken cancellation);
}

/// <summary>One mandate that is not revoked, and the members whom it pays for.</summary>
/// <param name="IsHeldBy">Whether the account belongs to a person of this name.</param>
public sealed record MandateUse(IReadOnlyList<Guid> MemberIds, Func<string, bool> IsHeldBy)
{
    /// <summary>The same for mandates on one account; null if the payer does not pay by direct debit.</summary>
    public int? DebitedAccount { get; init; }
}

/// <summary>Permissions whose linked scope also reaches the children of the household in which the actor's member is an adult.</summary>
public interface IChildPermissions : IExtension
{
    IEnumerable<Permission> Permissions { get; }
}
