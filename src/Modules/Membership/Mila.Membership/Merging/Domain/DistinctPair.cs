namespace Mila.Membership.Merging.Domain;

/// <summary>Two members who look alike, and whom someone has marked as not the same person.</summary>
/// <param name="FirstId">The smaller of the two ids.</param>
internal sealed record DistinctPair(Guid FirstId, Guid SecondId, DateOnly MarkedOn)
{
    public static DistinctPair Of(Guid one, Guid other, DateOnly markedOn) =>
        one < other ? new(one, other, markedOn) : new(other, one, markedOn);

    public Guid OtherThan(Guid id) => id == FirstId ? SecondId : FirstId;
}

internal sealed record PairMarked(Guid FirstId, Guid SecondId, bool AsDistinct) : IDomainEvent;
