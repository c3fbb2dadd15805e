namespace Mila.Membership.Contracts;

public sealed record MemberRecord(Guid Id, MemberData Data, int Version, Guid? UserId)
{
    /// <summary>The day of their exit has passed.</summary>
    public bool IsFormer { get; init; }

    /// <summary>The day of their joining is still to come.</summary>
    public bool IsFuture { get; init; }
}

/// <summary>Not found if the member is outside the actor's scope, so other modules ask this before they show a member's things.</summary>
public sealed record GetMember(Guid Id) : IQuery<MemberRecord>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

/// <summary>Those of the members that exist and that the actor may see, in the order asked for.</summary>
public sealed record GetMembers(IReadOnlyList<Guid> Ids) : IQuery<IReadOnlyList<MemberRecord>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

/// <summary>From the custom field that means the birth date; empty if there is none.</summary>
public sealed record GetBirthDates(IReadOnlyList<Guid> MemberIds) : IQuery<IReadOnlyDictionary<Guid, DateOnly>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <summary>Those of some members whose birth date is unknown. Erased ones are left out.</summary>
/// <param name="Among">SQL that selects their ids as <c>"Value"</c>, as a list filter gives it.</param>
public sealed record FindMembersWithoutBirthDate(FormattableString Among) : IQuery<IReadOnlyList<Guid>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <summary>The id of the custom field that means the birth date; null if there is none.</summary>
public sealed record GetBirthDateField : IQuery<Guid?>
{
    public Permission Permission => MemberPermissions.ReadFields;
}

/// <summary>What the actor selected in the list before choosing an <see cref="ISelectionAction"/>.</summary>
public sealed record GetSelection(Guid Id) : IQuery<MemberSelection>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;
}

/// <param name="MemberIds">In the list's order.</param>
/// <param name="ListUrl">The list as it was: the way back.</param>
public sealed record MemberSelection(IReadOnlyList<Guid> MemberIds, string ListUrl);

public static class MemberErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such member."));
}
