using Mila.Membership.Privacy.Domain;
using Mila.SharedKernel.Privacy;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Privacy.Application;

/// <summary>What Art. 15 GDPR asks to be told beside the data itself.</summary>
internal static class ProcessingNotice
{
    public static DataSection Of(IReadOnlyList<DataSection> sections, ISettings settings)
    {
        var held = sections.Where(section => section.Records.Count > 0).ToList();
        Phrase?[] purposes =
        [
            Phrase.Of("Running the club and its memberships"),
            .. held.Select(section => section.Purpose),
            Typed(settings.Get(PrivacySettings.FurtherPurposes)),
        ];
        Phrase?[] recipients =
        [
            Phrase.Of("Those who hold an office in the club"),
            .. held.Select(section => section.Recipient),
            Typed(settings.Get(PrivacySettings.FurtherRecipients)),
        ];
        var years = PrivacySettings.YearsKept(settings);
        Fact[] facts =
        [
            new("purposes", Phrase.Of("Purposes"), Listed(purposes)),
            new("recipients", Phrase.Of("Recipients of the data"), Listed(recipients)),
            new("retention", Phrase.Of("Kept for"), Phrase.Count(
                years,
                "The membership, and {0} year from the end of its last year",
                "The membership, and {0} years from the end of its last year")),
            new("source", Phrase.Of("Source"), Phrase.Of("What you or your family have told the club, and its own records")),
        ];
        return new("processing", Phrase.Of("How we use your data"), [facts]);
    }

    private static Phrase? Typed(string text) => text.Length == 0 ? null : Phrase.Verbatim(text);

    private static Phrase Listed(Phrase?[] phrases) => Phrase.Join("; ", phrases.OfType<Phrase>().DistinctBy(phrase => phrase.ToString()));
}
