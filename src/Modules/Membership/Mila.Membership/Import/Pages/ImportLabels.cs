using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Pages;

internal static class ImportLabels
{
    public static (Phrase Text, Tone Tone) Of(ImportState state) => state switch
    {
        ImportState.Checking => (Phrase.Of("Being checked"), Tone.Info),
        ImportState.Running => (Phrase.Of("Being imported"), Tone.Info),
        ImportState.Done => (Phrase.Of("Imported"), Tone.Success),
        ImportState.Undone => (Phrase.Of("Undone"), Tone.Neutral),
        _ => (Phrase.Of("Not imported"), Tone.Warning),
    };

    public static Phrase Of(RowOutcome outcome) => outcome switch
    {
        RowOutcome.Created => Phrase.Of("New"),
        RowOutcome.Updated => Phrase.Of("Changed"),
        RowOutcome.Unchanged => Phrase.Of("Unchanged"),
        _ => Phrase.Of("Faulty"),
    };
}
