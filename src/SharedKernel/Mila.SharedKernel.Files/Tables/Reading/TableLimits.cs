namespace Mila.SharedKernel.Files.Tables.Reading;

/// <summary>How much Mila reads of one file. <c>docs/limits.md</c> states these figures.</summary>
public static class TableLimits
{
    public const int Megabytes = 50;
    public const int UnpackedMegabytes = 500;
    public const long Bytes = Megabytes * 1024L * 1024;
    public const long UnpackedBytes = UnpackedMegabytes * 1024L * 1024;

    /// <summary>How many times its own size a file may unpack to, beyond <see cref="FreelyUnpackedBytes"/>.</summary>
    public const int Packing = 200;
    public const long FreelyUnpackedBytes = 20 * 1024L * 1024;

    /// <summary>The files inside an xlsx or ods file, pictures among them.</summary>
    public const int Parts = 10_000;
    public const int Sheets = 500;

    /// <summary>Filled rows below the header.</summary>
    public const int Rows = 200_000;
    public const int Columns = 300;

    /// <summary>In each row up to the last filled one.</summary>
    public const int Cells = 10_000_000;

    /// <summary>Excel's own limit.</summary>
    public const int CellLength = 32_767;
    public const int Characters = 60_000_000;

    /// <summary>A row of a text file, or a tag or text of XML: what a parser holds at once.</summary>
    public const int PieceMegabytes = 1;
    public const int PieceBytes = PieceMegabytes * 1024 * 1024;

    /// <summary>Shared texts, formats and merged ranges, which stay in memory.</summary>
    public const int Definitions = 3_000_000;

    /// <summary>Excel's rows up to the last filled one, by its columns up to the last formatted one.</summary>
    public const long Area = 4_000_000_000;
    public const int XmlDepth = 64;

    public static Error FileTooLarge { get; } = new(
        ErrorKind.TooLarge, "file_too_large", Phrase.Of("This file is larger than {0} MB. Split it into several.", Megabytes), "file");
}
