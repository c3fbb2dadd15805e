namespace Mila.SharedKernel.Files.Tables.Reading;

public static class TableLimits
{
    public const int Megabytes = 50;
    public const int UnpackedMegabytes = 500;
    public const long Bytes = Megabytes * 1024L * 1024;
    public const long UnpackedBytes = UnpackedMegabytes * 1024L * 1024;

    /// <summary>Filled rows below the header.</summary>
    public const int Rows = 200_000;
    public const int Columns = 300;

    public static Error FileTooLarge { get; } = new(
        ErrorKind.TooLarge, "file_too_large", Phrase.Of("This file is larger than {0} MB. Split it into several.", Megabytes), "file");
}
