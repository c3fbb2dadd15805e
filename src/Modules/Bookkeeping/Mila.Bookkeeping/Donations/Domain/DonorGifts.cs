namespace Mila.Bookkeeping.Donations.Domain;

/// <summary>Why a donor gets no receipt.</summary>
internal enum Obstacle
{
    Erased,
    Died,
    NoAddress,
    BelowMinimum,
}

/// <param name="Gifts">At least one, oldest first.</param>
internal sealed record DonorGifts(Addressee Donor, IReadOnlyList<Gift> Gifts)
{
    public decimal Sum => Gifts.Sum(gift => gift.Amount);

    public bool IsCollective => Gifts.Count > 1;

    public bool HasWaiver => Gifts.Any(gift => gift.IsWaiver);

    /// <summary>The heirs may ask for a receipt, so a death stops only those that go out unasked.</summary>
    public Obstacle? ObstacleWhenAsked => Donor switch
    {
        { IsErased: true } => Obstacle.Erased,
        { HasPostalAddress: false } => Obstacle.NoAddress,
        _ => null,
    };

    public static Phrase Describe(Obstacle obstacle) => obstacle switch
    {
        Obstacle.Erased => Phrase.Of("Their personal data has been erased."),
        Obstacle.Died => Phrase.Of("They have died. If the heirs ask, issue a receipt for each gift."),
        Obstacle.NoAddress => Phrase.Of("A receipt needs their postal address."),
        _ => Phrase.Of("They gave less than the minimum."),
    };

    public Obstacle? ObstacleInYearlyStep(decimal minimum)
    {
        if (Donor is { HasDied: true, IsErased: false })
        {
            return Obstacle.Died;
        }

        return Sum < minimum ? Obstacle.BelowMinimum : ObstacleWhenAsked;
    }
}
