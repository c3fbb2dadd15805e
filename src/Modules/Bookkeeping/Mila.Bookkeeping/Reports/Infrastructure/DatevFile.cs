using System.Globalization;
using System.Text;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Reports.Domain;
using Mila.SharedKernel.Files.Tables;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Bookkeeping.Reports.Infrastructure;

/// <param name="IsLocked">The year is closed, so the adviser's program takes the rows as final.</param>
internal sealed record DatevBatch(ReportPeriod Period, int Adviser, int Client, bool IsLocked, DateTimeOffset CreatedAt);

/// <summary>The journal as an EXTF Buchungsstapel: each line is booked from its account against its category.</summary>
internal static class DatevFile
{
    public const int MaxRows = 99_999;

    /// <summary>For what has no category, so that the adviser sees it and the accounts still add up.</summary>
    public const string ClearingAccount = "13700";

    private const int TextLength = 60;
    private const int NoteLength = 210;

    private static readonly Encoding Windows1252 =
        CodePagesEncodingProvider.Instance.GetEncoding(1252, new EncoderReplacementFallback("?"), DecoderFallback.ReplacementFallback)!;

    public static Result<byte[]> Write(DatevBatch batch, IEnumerable<JournalLine> journal, Translator translator)
    {
        // DATEV takes no row of zero, and none of another year.
        var lines = journal.Where(line => line.Amount != 0 && line.Date >= batch.Period.From && line.Date <= batch.Period.Until).ToList();
        var numbers = lines.SelectMany(line => new[] { line.Account.Number, line.Category?.Number }).OfType<string>().Distinct().ToList();
        if (FaultOf(batch, lines.Count, numbers) is { } fault)
        {
            return fault;
        }

        var length = numbers.FirstOrDefault()?.Length ?? ClearingAccount.Length;
        IEnumerable<string> rows =
        [
            Header(batch, length),
            string.Join(';', DatevColumns.All.Select(column => column.Name)),
            .. lines.Select(line => Row(line, batch, length, translator)),
        ];
        return Windows1252.GetBytes(string.Concat(rows.Select(row => $"{row}\r\n")));
    }

    private static Error? FaultOf(DatevBatch batch, int rows, List<string> numbers)
    {
        if (batch.Period.From.Year != batch.Period.Until.Year)
        {
            return Error.Invalid(null, "several_years", Phrase.Of("A DATEV file holds one year. Choose a period within one."));
        }

        if (rows > MaxRows)
        {
            return new(ErrorKind.TooLarge, "too_many_rows", Phrase.Of(
                "A DATEV file holds {0:N0} rows at most. On the report’s page, choose a shorter period.", MaxRows));
        }

        return numbers.Find(number => number.Length != numbers[0].Length) is { } odd
            ? Error.Invalid(null, "account_lengths", Phrase.Of(
                "DATEV needs account numbers of one length, but the books have {0} and {1}. Change the category or account.",
                numbers[0],
                odd))
            : null;
    }

    private static string Header(DatevBatch batch, int accountLength)
    {
        var (from, until) = batch.Period;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"\"EXTF\";700;21;\"Buchungsstapel\";13;{batch.CreatedAt:yyyyMMddHHmmssfff};;\"RE\";\"Mila\";\"\";"
            + $"{batch.Adviser};{batch.Client};{from.Year}0101;{accountLength};{from:yyyyMMdd};{until:yyyyMMdd};"
            + $"\"Kassenbuch {from.Year}\";\"\";1;0;{(batch.IsLocked ? 1 : 0)};\"EUR\";;\"\";;;\"\";;;\"\";\"\"");
    }

    private static string Row(JournalLine line, DatevBatch batch, int accountLength, Translator translator)
    {
        string?[] words = [line.Party, translator[line.Words]];
        var text = FormulaGuard.Protect(Plain(string.Join(": ", words.Where(each => each?.Length > 0))));
        Dictionary<string, string> values = new()
        {
            ["Umsatz (ohne Soll/Haben-Kz)"] = Money.ToWire(Math.Abs(line.Amount)).Replace('.', ','),
            ["Soll/Haben-Kennzeichen"] = line.Amount > 0 ? "S" : "H",
            ["Konto"] = line.Account.Number,
            ["Gegenkonto (ohne BU-Schlüssel)"] = line.Category?.Number ?? ClearingAccount.PadRight(accountLength, '0')[..accountLength],
            ["Belegdatum"] = line.Date.ToString("ddMM", CultureInfo.InvariantCulture),
            ["Belegfeld 1"] = $"{line.Number}",
            ["Buchungstext"] = Cut(text, TextLength),
            ["KOST1 - Kostenstelle"] = line.Category?.Kind == CategoryKind.Move ? "" : $"{(int?)line.Sphere}",
            ["Festschreibung"] = batch.IsLocked ? "1" : "0",
        };
        foreach (var (index, (kind, content)) in NotesOf(line, text).Index())
        {
            values[$"Beleginfo - Art {index + 1}"] = kind;
            values[$"Beleginfo - Inhalt {index + 1}"] = content;
        }

        return string.Join(';', DatevColumns.All.Select(column => column.IsText
            ? $"\"{values.GetValueOrDefault(column.Name, "").Replace("\"", "\"\"")}\""
            : values.GetValueOrDefault(column.Name, "")));
    }

    // A text that is too long for its own column stands whole in these.
    private static List<(string Kind, string Content)> NotesOf(JournalLine line, string text)
    {
        (string Kind, string? Content)[] facts =
        [
            ("Gehört zu", line.Year == line.Date.Year ? null : $"{line.Year}"),
            ("Abteilung", line.Department),
            ("Beitragsart", line.FeeType),
        ];
        var notes = facts.Where(fact => fact.Content is not null)
            .Select(fact => (fact.Kind, Content: Cut(FormulaGuard.Protect(Plain(fact.Content!)), NoteLength)))
            .ToList();

        // Each piece leaves room for the apostrophe that guards it.
        var whole = text.Length > TextLength ? Cut(text, (DatevColumns.NoteCount - notes.Count) * (NoteLength - 1)) : "";
        return [.. notes, .. whole.Chunk(NoteLength - 1).Select(piece => ("Text", FormulaGuard.Protect(new(piece))))];
    }

    private static string Cut(string text, int length) => text.Length > length ? $"{text[..(length - 1)]}…" : text;

    /// <summary>A letter that Windows-1252 lacks loses its accent, or else becomes a question mark.</summary>
    private static string Plain(string text)
    {
        static string Kept(string letter) => Windows1252.GetString(Windows1252.GetBytes(letter));
        static string LetterOf(Rune rune) =>
            Kept($"{rune}") is var kept && kept == $"{rune}" ? kept : Kept($"{rune}".Normalize(NormalizationForm.FormD)[..1]);

        var line = TypedText.Line(text) ?? "";
        return Kept(line) == line ? line : string.Concat(line.EnumerateRunes().Select(LetterOf));
    }
}
