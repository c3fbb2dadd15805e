using System.IO.Compression;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure.Tables;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>Several statements in a ZIP file, or a spreadsheet, which is a ZIP file too.</summary>
internal static class StatementZip
{
    private const int QuotedNameLength = 255;

    public static List<Statement> Read(byte[] content, ColumnChoices columns)
    {
        try
        {
            using var zip = PackedFile.Open(new MemoryStream(content));
            if (IsSpreadsheet(zip))
            {
                return [BankTable.Read(content, columns, new(content.Length))];
            }

            var files = FilesOf(zip);
            var (trial, budget) = (new StatementBudget(content.Length), new StatementBudget(content.Length));
            trial.Reading.AddUnpacked(zip.UnpackedBytes());

            // Counting is much quicker than reading, so too much is refused before the first entry is read.
            files.ForEach(file => Count(file, trial));
            return files.ConvertAll(file => Read(file, columns, budget));
        }
        catch (Exception exception) when (exception is InvalidDataException or EndOfStreamException)
        {
            throw StatementFile.Refusal(
                "damaged_file", Phrase.Of("This ZIP file is empty, damaged or protected by a password. Please download it again."));
        }
    }

    private static bool IsSpreadsheet(ZipArchive zip) => (zip.GetEntry("[Content_Types].xml") ?? zip.GetEntry("mimetype")) is not null;

    private static List<ZipArchiveEntry> FilesOf(ZipArchive zip) =>
        zip.Entries.Where(file => file.Name is not ("" or ['.', ..])).OrderBy(file => file.FullName, StringComparer.Ordinal).ToList() switch
        {
            [] => throw new InvalidDataException(),
            { Count: > StatementLimits.FilesInZip } => throw StatementLimits.TooManyFiles(),
            var files => files,
        };

    private static void Count(ZipArchiveEntry file, StatementBudget budget)
    {
        try
        {
            StatementFile.Count(Unpack(file), budget);
        }
        catch (RuleViolationException refusal)
        {
            throw new RuleViolationException(About(NameOf(file), refusal.Errors[0]));
        }
    }

    private static Statement Read(ZipArchiveEntry file, ColumnChoices columns, StatementBudget budget)
    {
        var name = NameOf(file);
        try
        {
            var statement = StatementFile.ReadOne(Unpack(file), columns, budget);
            var unread = statement.Unread.ConvertAll(cause => About(name, cause));
            statement.Unread.Clear();
            statement.Unread.AddRange(unread);
            return statement;
        }
        catch (RuleViolationException refusal)
        {
            throw new RuleViolationException(About(name, refusal.Errors[0]));
        }
    }

    private static string NameOf(ZipArchiveEntry file) => TypedText.Line(string.Concat(file.Name.Take(QuotedNameLength))) ?? "";

    private static Error About(string name, Error cause) => cause.About(name) with { Field = "file" };

    private static byte[] Unpack(ZipArchiveEntry file)
    {
        var content = new byte[file.Length > TableLimits.Bytes ? throw new RuleViolationException(TableLimits.FileTooLarge) : file.Length];
        using var packed = file.IsEncrypted ? throw new InvalidDataException() : file.Open();
        packed.ReadExactly(content);
        using var inner = content is [(byte)'P', (byte)'K', 3, 4, ..] ? PackedFile.Open(new MemoryStream(content)) : null;
        return inner is null || IsSpreadsheet(inner) ? content : throw StatementLimits.NestedZip();
    }
}
