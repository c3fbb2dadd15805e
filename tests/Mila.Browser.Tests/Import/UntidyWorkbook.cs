namespace Mila.Browser.Tests.Import;

/// <summary>450 members, some of them in 44 families, as volunteers have typed them for twenty years.</summary>
internal static class UntidyWorkbook
{
    private static readonly string[] FirstNames = ["Anna", "Jörg", "Nele", "Cem", "Ida", "Timo", "Eva", "Ole", "Ilka", "Udo"];
    private static readonly string[] Stems = ["Brand", "Süß", "Roth", "Wend", "Lind", "Kranich", "Eich", "Stein", "Mühl"];
    private static readonly string[] Endings = ["hoff", "kamp", "meier", "berg", "ner"];

    /// <param name="isYearLater">Some have moved by then, or have a new e-mail address.</param>
    public static byte[] Of(bool isYearLater)
    {
        string[] lines =
        [
            "TSV Beispiel 1921 e. V.",
            "",
            "lfd. Nr.;Name;Straße;PLZ Ort;E-Mail;Telefon;Geb.;m/w;Eintritt;Status;Familie;Turnen;Tennis;Fußball;Trikot;Bemerkung",
            "Aktive Mitglieder",
            .. Enumerable.Range(0, 440).Select(index => Row(index, isYearLater)),
            "451;~Fort, Frida;~Ring 9;~29221 Celle",
            "",
            "Ausgetreten:",
            .. Enumerable.Range(440, 10).Select(index => Row(index, isYearLater)),
            "",
            ";Summe;;;;;;;;;;225;150;90",
            "Stand: 01.06.2025",
        ];
        return TestSheets.Of("xlsx", string.Join('\n', lines));
    }

    private static string Row(int index, bool isYearLater)
    {
        var (family, place) = Math.DivRem(index, 10);
        var lastName = Stems[family % 9] + Endings[family / 9];
        var isInFamily = place < 3;
        var street = isInFamily ? $"Lindenweg {family + 1}" : $"Am Markt {index}";
        object?[] cells =
        [
            index + 1,
            $"{lastName}, {FirstNames[place]}",
            place == 2 ? "\"" : isYearLater && index % 25 == 8 ? $"Neue Gasse {index}" : street,
            place == 2 ? "\"" : family % 4 == 0 ? "1067 Dresden" : "29221 Celle",
            place == 2 ? "keine" : $"m{(isInFamily ? family * 10 : index)}@{(isYearLater && index % 200 == 4 ? "new." : "")}example.org",
            place % 3 == 0 ? $"05141 {23000 + index}" : "-",
            index % 97 == 5 ? "14.03." : $"{(index % 28) + 1}.{(index % 12) + 1}.{(place == 2 ? 2015 : 1950 + family)}",
            place % 2 == 0 ? "w" : "M",
            index % 11 == 4 && place != 2 ? "1998" : $"15.03.{2016 + (index % 9)}",
            place == 9 ? "passiv" : "aktiv",
            isInFamily ? lastName : null,
            index % 2 == 0 ? "x" : null,
            index % 3 == 0 ? "X" : null,
            index % 5 == 0 ? "x" : null,
            index % 5 == 0 ? 38 + (index % 4) : null,
            index % 40 == 7 ? "Übungsleitung" : null,
        ];
        return (index == 77 ? "#" : "") + string.Join(';', cells);
    }
}
