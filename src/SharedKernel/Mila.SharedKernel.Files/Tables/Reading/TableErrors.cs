using SpreadCheetah;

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

    public static Error PackedTooTightly { get; } = TooLarge("packed_too_tightly", Phrase.Of(
        "This file unpacks to more than {0} times its size. Copy only the list into a new file, or choose the files without the ZIP.",
        TableLimits.Packing));

    public static Error TooManyParts { get; } = TooLarge("too_many_files", Phrase.Of(
        "More than {0:N0} files are packed into this one. Split it, or remove pictures that you do not need.", TableLimits.Parts));

    public static Error TooManySheets { get; } = TooLarge("too_many_sheets", Phrase.Of(
        "This file has more than {0} sheets. Copy only the list into a new file.", TableLimits.Sheets));

    public static Error TooMuchText { get; } = TooLarge("too_much_text", Phrase.Of(
        "The cells of this file hold more than {0:N0} characters. Split it into several files.", TableLimits.Characters));

    public static Error TooManyDefinitions { get; } = TooLarge("too_many_formats", Phrase.Of(
        "This file has more than {0:N0} different texts, formats and merged cells. Save the list as CSV.", TableLimits.Definitions));

    public static Error TooManyCells(int limit, int line) => TooLarge("too_many_cells", Phrase.Of(
        "This file has more than {0:N0} cells; line {1} is past that. Split it, or delete columns that you do not need.", limit, line));

    public static Error AreaTooLarge(string sheet, int line) => TooLarge("area_too_large", Phrase.Of(
        "The sheets of this file span more than {0:N0} cells; “{1}” reaches down to line {2}. Copy only the list into a new file.",
        TableLimits.Area,
        sheet,
        line));

    public static Error CellTooLong(int line, int column) => TooLarge("cell_too_long", Phrase.Of(
        "The cell in line {0}, column {1} is longer than {2:N0} characters. Shorten it.",
        line,
        SpreadsheetUtility.GetColumnName(column + 1),
        TableLimits.CellLength));

    public static Error RowTooLong(int line) => TooLarge("line_too_long", Phrase.Of(
        "Line {0} is longer than {1} MB. Shorten its cells.", line, TableLimits.PieceMegabytes));

    public static Error LineTooLong(int line) => TooLarge("line_too_long", Phrase.Of(
        "Line {0} is longer than {1} MB. Shorten it, or close a quotation mark (\") that is opened there.",
        line,
        TableLimits.PieceMegabytes));

    public static Error XmlPieceTooLong(int line) => TooLarge("value_too_long", Phrase.Of(
        "One value in this file is longer than {0} MB (line {1} of its XML). Shorten it, or export the file again.",
        TableLimits.PieceMegabytes,
        line));

    public static Error NestedTooDeeply(int line) => TooLarge("nested_too_deeply", Phrase.Of(
        "This file is nested more than {0} levels deep (line {1} of its XML). Export it again.", TableLimits.XmlDepth, line));

    public static Error TooManyXmlNames(int limit) => TooLarge("too_many_names", Phrase.Of(
        "The names in the XML of this file have more than {0:N0} letters together. Export it again.", limit));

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
