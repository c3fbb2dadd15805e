namespace Mila.Membership.Contracts;

/// <summary>What the fees have to say about a member who gives notice. It checks no permission, and stores nothing.</summary>
public interface ILeavingCosts : IExtension
{
    /// <param name="groupId">Null for leaving the club.</param>
    /// <returns>The month in which their fee year begins.</returns>
    Task<int> FeeYearStartsAsync(Guid memberId, Guid? groupId, CancellationToken cancellation);

    /// <summary>What they would owe in all if that were their last day, with the cycles that are yet to be billed.</summary>
    /// <param name="place">The place that ends; null if the membership does.</param>
    Task<LeavingCosts> EstimateAsync(MemberRecord member, GroupPlace? place, DateOnly lastDay, CancellationToken cancellation);
}

/// <param name="Credit">What is left of the money of a member who pays for themself.</param>
/// <param name="Payer">Who pays for them, if that is somebody else.</param>
public sealed record LeavingCosts(IReadOnlyList<OwedAmount> Owed, decimal Credit, string? Payer)
{
    public decimal Sum => Owed.Sum(each => each.Amount);

    /// <summary>Billed for the time after the last day, and so not owed, though it stays until the staff correct it.</summary>
    public decimal BilledBeyond { get; init; }

    /// <summary>What a household's payer owes for its other people up to the same day. It is no part of <see cref="Sum"/>.</summary>
    public decimal OwedForOthers { get; init; }

    /// <summary>They pay for somebody who is a member for longer.</summary>
    public bool StaysPayer { get; init; }
}

/// <param name="IsBeingCollected">It is in an open debit run.</param>
public sealed record OwedAmount(Phrase Text, DateOnly DueOn, decimal Amount, bool IsBeingCollected);
