namespace Mila.Payments.Contracts;

/// <summary>Each statement that has been imported, from its first to its last entry.</summary>
public sealed record GetStatementBalances : IQuery<IReadOnlyList<StatementBalance>>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

/// <param name="Account">Null if the statement does not name its account.</param>
/// <param name="Opening">Like <paramref name="Closing"/>, null if the statement does not give it.</param>
public sealed record StatementBalance(string? Account, DateOnly FirstDay, DateOnly LastDay, decimal? Opening, decimal? Closing)
{
    /// <summary>The days that it says it is of. They may reach beyond its entries.</summary>
    public DateOnly? StatedFrom { get; init; }

    public DateOnly? StatedUntil { get; init; }

    public DateOnly CoversFrom => Dates.Earlier(FirstDay, StatedFrom);

    public DateOnly CoversUntil => Dates.Later(LastDay, StatedUntil);
}

/// <summary>Empty if the club has entered none.</summary>
public sealed record GetClubIban : IQuery<string>
{
    public Permission Permission => PaymentPermissions.Inspect;
}

/// <summary>An IBAN as it is stored, or why what was typed is none.</summary>
public sealed record ReadIban(string Typed) : IQuery<string>
{
    public Permission Permission => PaymentPermissions.Collect;
}
