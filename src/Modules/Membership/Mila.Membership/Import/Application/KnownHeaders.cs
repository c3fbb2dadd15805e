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
            + "Mitglied-Nr, Mitgl.-Nr, member no, membership number, member id, Mitglieds-ID, Personen-Nr, Personennummer, "
            + "mitglied_id",
        ["first_name"] = "Vorname, Vornamen, given name, forename, first, Rufname",
        ["last_name"] = $"Nachname, Familienname, Zuname, surname, family name, last, {BareName}",
        ["email"] = "Haupt-E-Mail, E-Mail-Adresse, e-mail address, main e-mail, Mail, Mailadresse, E-Mail privat, E-Mail 1",
        ["street"] = "Straße, Str, street address, Adresse, Anschrift, address, address 1, address line 1",
        ["house_number"] = "Hausnummer, Hausnr, house no, street number",
        ["postal_code"] = "PLZ, Postleitzahl, zip, zip code, postcode",
        ["city"] = "Ort, Wohnort, Stadt, town",
        ["country"] = "Land, Staat, Ländercode, country code",
        ["join_date"] = "Eintritt, Eintrittsdatum, Eintritt am, Mitglied seit, Mitgliedschaftsbeginn, Beitritt, Beitrittsdatum, "
            + "Eintritt_Datum, Aufnahmedatum, member since, joined, joined on, date joined, entry date, membership start, start date, "
            + "Beginn",
        ["exit_date"] = "Austritt, Austrittsdatum, Austritt am, Austritt_Datum, Mitglied bis, Mitgliedschaftsende, left on, "
            + "leaving date, membership end, ausgetreten am, ausgetreten, gekündigt zum, Kündigung zum, Ende",
        ["notes"] = "Notizen, Notiz, Bemerkungen, Bemerkung, Vermerk, Vermerk 1, Vermerk 2, Anmerkungen, Anmerkung, Kommentar, note, "
            + "comments, comment, remarks, zusätzliche Angaben, additional information",
        ["groups"] = "Gruppen, Gruppe, group, Abteilung, Abteilungen, Abteilung_1, Abteilung_2, Abteilung_3, Abteilung_4, Abteilung_5, "
            + "Abteilung_6, Abteilung_7, Sparte, Sparten, department",
        [ListTargets.WholeName] = "Name, Vorname; Nachname, Vorname; Name Vorname; Name/Vorname; Nachname Vorname; Vorname Name; "
            + "Vorname Nachname; Vor- und Nachname; Vor- und Zuname; vollständiger Name; full name; Mitglied; Mitgliedsname",
        [ListTargets.StreetAndNumber] = "Straße und Hausnummer; Straße/Hausnummer; Straße/Nr; Straße Nr; Straße Hausnummer; "
            + "Straße, Hausnummer; Straße, Nr; Straße + Nr; Straße Hausnr; Straße/Hausnr; Straße und Nr; Str/Nr",
        [ListTargets.CodeAndTown] = "PLZ Ort; PLZ/Ort; PLZ, Ort; PLZ und Ort; PLZ + Ort; PLZ Wohnort; PLZ/Wohnort",
        [ListTargets.DeathDate] = "Sterbetag, Sterbedatum, Todestag, Todesdatum, verstorben am, verstorben, gestorben am, gestorben",
        [ListTargets.Household] = "Familie, Familien-Nr, Familiennummer, Familien-ID, Familienverband, Haushalts-Nr, "
            + "Haushaltsnummer, family",
        [ListTargets.HouseholdPayer] = "Zahler-Nr, Zahlernummer, Hauptmitglied, zahlendes Mitglied, Familienzahler, payer",
        [ListTargets.HouseholdRole] = "Rolle in der Familie, Familienrolle",
    };

    private static readonly Dictionary<FieldMeaning, HashSet<string>> OfMeanings = new()
    {
        [FieldMeaning.BirthDate] = Keys(
            "Geburtsdatum, Geburtstag, geboren, geboren am, Geb.-Datum, Geb, birthday, birth date, date of birth, DOB"),
        [FieldMeaning.Gender] = Keys("Geschlecht, gender, sex, m/w/d, m/w, w/m, w/m/d, Geschl, Geschlecht m/w, Geschlecht m/w/d"),
        [FieldMeaning.Phone] = Keys(
            "Telefon, Telefonnummer, Tel, Tel-Nr, Telefon-Nr, Telefon privat, Telefonnummer privat, phone, phone number, telephone"),
    };

    // Where a header holds a comma itself, the list is separated by semicolons.
    public static string[] Of(string key) =>
        OfFields.GetValueOrDefault(key) is { } names ? [key, .. names.Split(names.Contains(';') ? "; " : ", ")] : [key];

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
