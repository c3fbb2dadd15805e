using Mila.Payments.Domain;

namespace Mila.Payments.Pages.Debits;

internal static class DebitWords
{
    public static Phrase Label(this DebitStatus status) => status switch
    {
        DebitStatus.Pending => Phrase.Of("Not yet booked"),
        DebitStatus.Collected => Phrase.Of("Collected"),
        DebitStatus.Returned => Phrase.Of("Returned"),
        _ => Phrase.Of("Cancelled"),
    };

    public static Tone Tone(this DebitStatus status) => status switch
    {
        DebitStatus.Pending => SharedKernel.Tone.Info,
        DebitStatus.Collected => SharedKernel.Tone.Success,
        DebitStatus.Returned => SharedKernel.Tone.Danger,
        _ => SharedKernel.Tone.Neutral,
    };
}
