namespace Mila.Payments.Mandates.Domain;

/// <summary>How someone pays whose account Mila knows.</summary>
internal enum PaymentWay
{
    Debit,
    Transfer,
    Cash,
}

internal sealed record PaymentWayChanged(Guid MemberId, PaymentWay Before, PaymentWay After) : IDomainEvent;

internal static class PaymentWays
{
    public static Phrase Title { get; } = Phrase.Of("Way of paying");

    public static Phrase Label(this PaymentWay way) => way switch
    {
        PaymentWay.Debit => Phrase.Of("Direct debit"),
        PaymentWay.Transfer => Phrase.Of("Bank transfer"),
        _ => Phrase.Of("Cash"),
    };

    /// <summary>Why the mandate is not used.</summary>
    public static Phrase? Obstacle(this PaymentWay way) => way switch
    {
        PaymentWay.Debit => null,
        PaymentWay.Transfer => Phrase.Of("Pays by transfer, and is not debited."),
        _ => Phrase.Of("Pays in cash, and is not debited."),
    };
}
