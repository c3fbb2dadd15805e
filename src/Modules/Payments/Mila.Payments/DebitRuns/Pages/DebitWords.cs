using Mila.Payments.DebitRuns.Domain;

namespace Mila.Payments.DebitRuns.Pages;

internal static class DebitWords
{
    public static Phrase Label(this DebitStatus status) => status switch
    {
        DebitStatus.Pending => Phrase.Of("Not yet booked"),
        DebitStatus.Collected => Phrase.Of("Collected"),
        DebitStatus.Returned => Phrase.Of("Returned"),
        DebitStatus.TakenBack => Phrase.Of("Taken back"),
        _ => Phrase.Of("Cancelled"),
    };

    public static Tone Tone(this DebitStatus status) => status switch
    {
        DebitStatus.Pending => SharedKernel.Tone.Info,
        DebitStatus.Collected => SharedKernel.Tone.Success,
        DebitStatus.Returned => SharedKernel.Tone.Danger,
        DebitStatus.TakenBack => SharedKernel.Tone.Warning,
        _ => SharedKernel.Tone.Neutral,
    };
}
