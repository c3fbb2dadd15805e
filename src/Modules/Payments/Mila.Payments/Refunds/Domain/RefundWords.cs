namespace Mila.Payments.Refunds.Domain;

internal static class RefundWords
{
    public static Phrase Label(this RefundStatus status) => status switch
    {
        RefundStatus.Ordered => Phrase.Of("Noted as paid back"),
        RefundStatus.TakenBack => Phrase.Of("Taken back"),
        _ => Phrase.Of("Cancelled"),
    };

    public static Tone Tone(this RefundStatus status) => status switch
    {
        RefundStatus.Ordered => SharedKernel.Tone.Success,
        RefundStatus.TakenBack => SharedKernel.Tone.Warning,
        _ => SharedKernel.Tone.Neutral,
    };
}
