namespace Mila.MembershipFees.Contracts;

/// <summary>Every open item, by payer and oldest first.</summary>
public sealed record GetOpenItems(DateOnly? DueFrom = null, DateOnly? DueUntil = null) : IQuery<IReadOnlyList<OpenItem>>
{
    /// <summary>Only what these people's payers are asked for. They are members or contacts.</summary>
    public IReadOnlyList<Guid>? OfPayersOf { get; init; }

    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>A member's own open items and those of everyone whom they pay for, oldest first.</summary>
public sealed record GetOpenItemsOfMember(Guid MemberId) : IQuery<IReadOnlyList<OpenItem>>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

/// <summary>Who is asked for a member's money: they themself, or their household's payer.</summary>
public sealed record GetPayerOfMember(Guid MemberId) : IQuery<PayerName>, IAboutMember
{
    public Permission Permission => FeePermissions.Read;
}

public sealed record PayerName(Guid Id, string Name, bool IsContact);

/// <summary>Everyone who pays for another or is paid for by another, with their payer. Empty in a club without households.</summary>
public sealed record GetPeopleOfHouseholds : IQuery<IReadOnlyList<PersonWithPayer>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>Every member, former ones too, and every contact who pays, each with their payer.</summary>
public sealed record GetEverybodyWithPayer : IQuery<IReadOnlyList<PersonWithPayer>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <param name="MemberNumber">Null for a contact.</param>
public sealed record PersonWithPayer(Guid Id, string? MemberNumber, string Name, Guid PayerId);

/// <summary>Bills the cycles that are due by a day, up to a year ahead. They stay untouched.</summary>
public sealed record BillCyclesDueBy(DateOnly Day) : ICommand
{
    public Permission Permission => FeePermissions.Write;
}

/// <summary>Something that is owed and not yet paid.</summary>
/// <param name="PayerId">Who is asked for the money: a member or a contact.</param>
/// <param name="MemberId">Whose fee or charge it is.</param>
/// <param name="Text">"2026" for a cycle of the main fee, "Handball 2026" for one of a further fee, and a charge's own text.</param>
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
    bool IsReserved) : IOwed
{
    public string PayerName { get; init; } = MemberName;

    public bool PayerIsContact { get; init; }

    public bool IsCharge { get; init; }

    /// <summary>What it costs in all, paid or not.</summary>
    public decimal Amount { get; init; } = Outstanding;

    /// <summary>How the amount came about: "€36.00 a year, 4 of 12 months". Null where there is nothing to explain.</summary>
    public Phrase? Explanation { get; init; }

    /// <summary>A cycle that starts after its member's exit, and stayed because it was touched.</summary>
    public bool IsAfterExit { get; init; }

    /// <summary>Of the invoice that has frozen it.</summary>
    public string? InvoiceNumber { get; init; }
}
