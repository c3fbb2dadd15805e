namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>Who is asked for the money. Every member is their own payer, under their own id.</summary>
internal sealed record Payer
{
    public required Guid Id { get; init; }

    public required string Number { get; init; }

    public required string Name { get; init; }
}
