using Mila.SharedKernel.Infrastructure.Settings;

namespace Mila.MembershipFees.FeeTypes.Application;

// What the pages and commands of fee types ask of the members' fees, which answer it.

/// <summary>A member has the type, had it or will have it.</summary>
internal sealed record IsFeeTypeInUse(Guid FeeTypeId) : IQuery<bool>
{
    public Permission Permission => FeePermissions.ManageTypes;
}

internal sealed record CountMembersByFeeType : IQuery<FeeTypeCounts>
{
    public Permission Permission => FeePermissions.ReadAll;
}

/// <summary>Of active members.</summary>
internal sealed record FeeTypeCounts(Dictionary<Guid, int> ByType, int WithoutType);

/// <summary>Gives many members a fee type at once. Those billed at another interval change at their next possible day.</summary>
/// <param name="MemberIds">Null means all active members who have no fee type.</param>
internal sealed record AssignFeeType(Guid FeeTypeId, IReadOnlyList<Guid>? MemberIds) : ICommand
{
    public Permission Permission => BillingStart is null ? FeePermissions.Write : SettingsPermissions.ManageMoney;

    /// <summary>Becomes the club's first, so that the years before it are never billed.</summary>
    public DateOnly? BillingStart { get; init; }
}

/// <summary>The type's amount is to hold for running unpaid cycles too.</summary>
internal sealed record AmountAppliedToRunningCycles(Guid FeeTypeId) : IDomainEvent;
