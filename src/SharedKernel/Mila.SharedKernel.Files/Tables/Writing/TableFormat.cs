namespace Mila.SharedKernel.Files.Tables.Writing;

public enum TableFormat
{
    Csv,
    Xlsx,
    Pdf,
}

public static class TableFormats
{
    public static string FileExtension(this TableFormat format) => $".{format}".ToLowerInvariant();

    public static string ContentType(this TableFormat format) => format switch
    {
        TableFormat.Csv => "text/csv; charset=utf-8",
        TableFormat.Xlsx => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        TableFormat.Pdf => "application/pdf",
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };
}
