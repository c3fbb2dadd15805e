using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>What a ledger is to do with a fee's cycles.</summary>
internal sealed record BillingPlan
{
    /// <summary>In the order of their periods.</summary>
    public IReadOnlyList<PlannedCycle> Add { get; init; } = [];

    public IReadOnlyList<Cycle> Remove { get; init; } = [];

    public IReadOnlyList<Repricing> Reprice { get; init; } = [];
}

internal sealed record PlannedCycle(Guid MemberId, Guid FeeId, Period Period, DateOnly DueOn, Rate Rate);

internal sealed record Repricing(Cycle Cycle, Rate Rate);
