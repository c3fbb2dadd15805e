namespace Mila.Payments.Statements.Infrastructure;

/// <summary>How much Mila reads of one upload, beyond the limits of every table. <c>docs/limits.md</c> states these figures.</summary>
internal static class StatementLimits
{
    public const int FilesInZip = 2000;

    /// <summary>A batch counts with each payment that it lists, and a table with each row.</summary>
    public const int Entries = 200_000;

    /// <summary>Statements from one balance to the next; a file often holds one for each day.</summary>
    public const int Periods = 5000;
    public const int FieldLength = 5000;

    /// <summary>Lower than for other tables, since a bank's rows stay in memory.</summary>
    public const int Cells = 5_000_000;

    /// <summary>The tags, attributes and texts of a camt file, any number of which may belong to one entry.</summary>
    public const int XmlNodes = 5_000_000;

    public static RuleViolationException TooManyFiles() => Refusal("too_many_files", Phrase.Of(
        "This ZIP file holds more than {0:N0} files. Split it into several.", FilesInZip));

    public static RuleViolationException NestedZip() => StatementFile.Refusal("nested_zip", Phrase.Of(
        "This is a ZIP file inside a ZIP file. Unpack it, and choose it by itself."));

    public static RuleViolationException TooManyEntries() => Refusal("too_many_entries", Phrase.Of(
        "Mila reads at most {0:N0} entries at once. Download a shorter period from your bank.", Entries));

    public static RuleViolationException TooManyPeriods() => Refusal("too_many_statements", Phrase.Of(
        "Mila reads at most {0:N0} statements at once. Download a shorter period from your bank.", Periods));

    public static RuleViolationException TooMuchText(int limit) => Refusal("too_much_text", Phrase.Of(
        "The entries hold more than {0:N0} characters. Download a shorter period from your bank.", limit));

    public static RuleViolationException TooManyXmlNodes() => Refusal("too_many_nodes", Phrase.Of(
        "This file has more than {0:N0} XML tags and texts. Download a shorter period from your bank.", XmlNodes));

    public static RuleViolationException FieldTooLong(int line) => Refusal("field_too_long", Phrase.Of(
        "A field in line {0} is longer than {1:N0} characters. Please download the statement again.", line, FieldLength));

    private static RuleViolationException Refusal(string code, Phrase cause) => new(new Error(ErrorKind.TooLarge, code, cause, "file"));
}
