using Mila.SharedKernel.Settings;

namespace Mila.Bookkeeping.Entries.Domain;

internal sealed class BookSettings : ISettingSource
{
    /// <summary>Null while the club keeps no books.</summary>
    public static Setting<DateOnly?> Start { get; } = SettingOf.Date("books.start").Labelled(Phrase.Of("The books begin on"));

    public static Setting<int?> DatevAdviser { get; } =
        SettingOf.Number("books.datev_adviser", 1001, 9_999_999).Labelled(Phrase.Of("DATEV adviser number"));

    public static Setting<int?> DatevClient { get; } =
        SettingOf.Number("books.datev_client", 1, 99_999).Labelled(Phrase.Of("DATEV client number"));

    public bool AreAboutMoney => true;

    public IEnumerable<Setting> Settings => [Start, DatevAdviser, DatevClient];
}
