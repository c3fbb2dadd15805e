namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>What a member list said that a member owed; negative for credit. A member gets one only once.</summary>
/// <param name="Id">Of the charge or the payment that stands for it.</param>
internal sealed record OpeningBalance(decimal Amount, Guid Id);
