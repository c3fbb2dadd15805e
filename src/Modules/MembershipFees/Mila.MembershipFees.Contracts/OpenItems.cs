namespace Mila.MembershipFees.Contracts;

/// <summary>Every open item, by payer and oldest first.</summary>
public sealed record GetOpenItems(DateOnly? DueFrom = null, DateOnly? DueUntil = null) : IQuery<IReadOnlyList<OpenItem>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>One member's open items, oldest first.</summary>
public sealed record GetOpenItemsOfMember(Guid MemberId) : IQuery<IReadOnlyList<OpenItem>>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

/// <summary>Something that is owed and not yet paid.</summary>
/// <param name="PayerId">Who is asked for the money.</param>
/// <param name="MemberId">Whose fee it is.</param>
/// <param name="IsReserved">An open debit run is collecting it.</param>
public sealed record OpenItem(
    Guid Id,
    Guid PayerId,
    Guid MemberId,
    string MemberNumber,
    string MemberName,
    Phrase Text,
    DateOnly DueOn,
    decimal Outstanding,
    bool IsReserved) : IOwed;
