namespace Mila.Membership.Contracts;

/// <param name="Extras">
/// What the form or file said for other modules' fields, such as the fee type, by the keys that those modules gave them.
/// </param>
public sealed record MemberCreated(Guid MemberId, MemberData Data, IReadOnlyDictionary<string, string> Extras) : IDomainEvent;

/// <param name="IsRejoining">The join date is that of a return after a real exit, not a correction.</param>
public sealed record MemberChanged(Guid MemberId, MemberData Before, MemberData After, bool IsRejoining = false) : IDomainEvent
{
    /// <summary>A death is entered, and not just its day corrected.</summary>
    public bool IsDeath => Before.DiedOn is null && After.DiedOn is not null;
}

/// <summary>A module that must keep the member refuses with a <see cref="RuleViolationException"/>.</summary>
public sealed record MemberDeleted(Guid MemberId, MemberData Data) : IDomainEvent;
