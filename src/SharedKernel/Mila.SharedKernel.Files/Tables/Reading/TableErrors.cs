namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>Why a file or a row cannot be read, and the way out.</summary>
internal static class TableErrors
{
    public static Error Empty { get; } = Invalid("empty_file", Phrase.Of("There is nothing in this file. Check that you saved the list."));

    public static Error Pdf { get; } = Invalid("pdf_file", Phrase.Of(
        "This is a PDF file. Export the list as xlsx or CSV from the program that made it."));

    public static Error NotATable { get; } = Invalid("not_a_table", Phrase.Of(
        "This file is not a table that Mila can read. Open it in your spreadsheet program and save it as xlsx, ods or CSV."));

    public static Error PasswordProtected { get; } = Invalid("password_protected", Phrase.Of(
        "This file is protected by a password. Save a copy without one and choose that."));

    public static Error Damaged { get; } = Invalid("damaged_file", Phrase.Of(
        "This file is damaged or was cut off. Open it in your spreadsheet program and save it again."));

    public static Error FileTooLarge { get; } = TooLarge("file_too_large", Phrase.Of(
        "This file is larger than {0} MB. Split it, or remove pictures and sheets that you do not need.", TableLimits.Megabytes));

    public static Error UnpackedTooLarge { get; } = TooLarge("unpacked_too_large", Phrase.Of(
        "Unpacked, this file is larger than {0} MB. Copy only the list into a new file.", TableLimits.UnpackedMegabytes));

    public static Error TooManyRows { get; } = TooLarge("too_many_rows", Phrase.Of(
        "This table has more than {0:N0} rows. Split it into several files.", TableLimits.Rows));

    public static Error TooManyColumns { get; } = TooLarge("too_many_columns", Phrase.Of(
        "This table has more than {0} columns. Delete those that you do not need.", TableLimits.Columns));

    public static Error NoHeader(TableRow first) => Invalid("no_header", Phrase.Of(
        "Mila found no row with column names that it knows. Line {0} begins with “{1}”. Add such a row at the top, or rename the columns.",
        first.Line,
        first.Cells.FirstOrDefault(cell => !cell.IsEmpty).Excerpt));

    public static Error EmptySheet(string name) => Invalid("empty_sheet", Phrase.Of("The sheet “{0}” is empty. Choose another.", name));

    public static Error UnknownSheet(string name, IEnumerable<string> names) => Invalid("unknown_sheet", Phrase.Of(
        "This file has no sheet “{0}”. Choose one of these: {1}.", name, string.Join(", ", names)));

    public static Error UnclosedQuote(int line) => Invalid("unclosed_quote", Phrase.Of(
        "In line {0} a quotation mark (\") is opened but not closed. Close it or remove it.", line));

    public static Error TextAfterQuote(int line) => Invalid("text_after_quote", Phrase.Of(
        "In line {0} a value goes on after its closing quotation mark (\"). Remove the marks or put them around the whole value.", line));

    public static Error SurplusValue(int line, TableCell surplus) => Invalid("surplus_value", Phrase.Of(
        "Line {0} has more values than the header has columns: “{1}” is left over. Put values that hold a separator in quotation marks.",
        line,
        surplus.Excerpt));

    private static Error Invalid(string code, Phrase message) => Error.Invalid("file", code, message);

    private static Error TooLarge(string code, Phrase message) => new(ErrorKind.TooLarge, code, message, "file");
}
