using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>
/// What clubs' own lists and other programs call Mila's fields. Of two columns that fit, the one named earlier here wins.
/// </summary>
internal static class KnownHeaders
{
    /// <summary>The last name beside a first name; alone, it is more likely the whole name.</summary>
    public const string BareName = "name";

    private const string JVereinPrefix = "mitglied";

    private static readonly Dictionary<string, string> OfFields = new()
    {
        ["member_number"] = "Mitgliedsnummer, externe Mitgliedsnummer, Mitglieds_Nr, Mitgliedernummer, Mitglieder-Nr, Mitgliednummer, "
            + "Mitglied-Nr, Mitgl.-Nr, member no, membership number, member id, Mitglieds-ID, Personen-Nr, mitglied_id",
        ["first_name"] = "Vorname, Vornamen, given name, forename, first, Rufname",
        ["last_name"] = $"Nachname, Familienname, Zuname, surname, family name, last, {BareName}",
        ["email"] = "Haupt-E-Mail, E-Mail-Adresse, e-mail address, main e-mail, Mail, Mailadresse, E-Mail privat, E-Mail 1",
        ["street"] = "Straße, Straße und Hausnummer, Straße/Hausnummer, Straße/Nr, Straße Nr, Straße Hausnummer, Str, street address, "
            + "Adresse, Anschrift, address, address 1, address line 1",
        ["house_number"] = "Hausnummer, Hausnr, house no, street number",
        ["postal_code"] = "PLZ, Postleitzahl, zip, zip code, postcode",
        ["city"] = "Ort, Wohnort, Stadt, town",
        ["country"] = "Land, Staat, Ländercode, country code",
        ["join_date"] = "Eintritt, Eintrittsdatum, Eintritt am, Mitglied seit, Mitgliedschaftsbeginn, Beitritt, Beitrittsdatum, "
            + "Eintritt_Datum, Aufnahmedatum, member since, joined, joined on, date joined, entry date, membership start, start date",
        ["exit_date"] = "Austritt, Austrittsdatum, Austritt am, Austritt_Datum, Mitglied bis, Mitgliedschaftsende, left on, "
            + "leaving date, membership end",
        ["notes"] = "Notizen, Notiz, Bemerkungen, Bemerkung, Vermerk, Vermerk 1, Vermerk 2, Anmerkungen, Anmerkung, Kommentar, note, "
            + "comments, comment, remarks, zusätzliche Angaben, additional information",
        ["groups"] = "Gruppen, Gruppe, group, Abteilung, Abteilungen, Abteilung_1, Abteilung_2, Abteilung_3, Sparte, Sparten, department",
    };

    private static readonly Dictionary<FieldMeaning, HashSet<string>> OfMeanings = new()
    {
        [FieldMeaning.BirthDate] = Keys(
            "Geburtsdatum, Geburtstag, geboren, geboren am, Geb.-Datum, birthday, birth date, date of birth, DOB"),
        [FieldMeaning.Gender] = Keys("Geschlecht, gender, sex"),
        [FieldMeaning.Phone] = Keys("Telefon, Telefonnummer, Tel, Telefon privat, phone, phone number, telephone"),
    };

    public static string[] Of(string key) => [key, .. OfFields.GetValueOrDefault(key)?.Split(", ") ?? []];

    public static FieldMeaning? MeaningOf(string header) =>
        OfMeanings.Where(meaning => FormsOf(header).Any(meaning.Value.Contains))
            .Select(meaning => (FieldMeaning?)meaning.Key)
            .FirstOrDefault();

    /// <summary>The forms in which a header is compared: as it is, and without what JVerein puts before each.</summary>
    public static string[] FormsOf(string header) => HeaderName.Normalize(header) switch
    {
        var key when key.Length > JVereinPrefix.Length && key.StartsWith(JVereinPrefix, StringComparison.Ordinal) =>
            [key, key[JVereinPrefix.Length..]],
        var key => [key],
    };

    private static HashSet<string> Keys(string names) => [.. names.Split(", ").Select(HeaderName.Normalize)];
}
