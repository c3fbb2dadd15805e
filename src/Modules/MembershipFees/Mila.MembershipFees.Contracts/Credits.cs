namespace Mila.MembershipFees.Contracts;

/// <summary>The payers who have credit, each with that of everyone they pay for.</summary>
public sealed record GetCredits : IQuery<IReadOnlyList<PayerCredit>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

public sealed record PayerCredit(Guid PayerId, decimal Amount);
