using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Infrastructure.Tables;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Payments.Statements.Infrastructure;

/// <summary>
/// Knows a statement's format by its content. A file that is damaged as a whole is refused with a <see cref="RuleViolationException"/>;
/// a single entry that cannot be read is left out and named.
/// </summary>
internal static class StatementFile
{
    private const int QuotedLength = 40;
    private const int QuotedNameLength = 255;

    public static RuleViolationException Refusal(string code, Phrase cause) => new(Error.Invalid("file", code, cause));

    public static Error Unreadable(string text) => Error.Invalid("file", "damaged_file", Phrase.Of(
        "An entry of this statement lacks its date or amount, or Mila cannot read it: “{0}”.",
        TypedText.Line(string.Concat(text.Take(QuotedLength)))));

    /// <returns>One statement, or one for each file of a ZIP. A table may come with a question in place of its entries.</returns>
    public static List<Statement> Read(byte[] content, ColumnChoices columns) => content switch
    {
        { LongLength: > TableLimits.Bytes } => throw new RuleViolationException(TableLimits.FileTooLarge),
        [(byte)'P', (byte)'K', 3, 4, ..] => ReadZip(content, columns, new(content.Length)),
        _ => [ReadOne(content, columns, new(content.Length))],
    };

    private static Statement ReadOne(byte[] content, ColumnChoices columns, StatementBudget budget)
    {
        var start = TextOf(content.AsSpan(0, Math.Min(content.Length, 4000))).TrimStart();
        return start switch
        {
            ['<', ..] => Camt.Read(content, budget),
            _ when Mt940.IsStartOfOne(start) => Mt940.Read(TextOf(content), budget),
            ['%', 'P', 'D', 'F', ..] => throw Refusal(
                "pdf_file", Phrase.Of("Mila cannot read a PDF statement. Download the transactions from your bank as camt, MT940 or CSV.")),
            _ => BankTable.Read(content, columns, budget),
        };
    }

    private static string TextOf(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, .. var text] => Encoding.Unicode.GetString(text),
        [0xFE, 0xFF, .. var text] => Encoding.BigEndianUnicode.GetString(text),
        [0xEF, 0xBB, 0xBF, .. var text] => Encoding.UTF8.GetString(text),
        _ => (Utf8.IsValid(content) ? Encoding.UTF8 : Encoding.Latin1).GetString(content),
    };

    private static List<Statement> ReadZip(byte[] content, ColumnChoices columns, StatementBudget budget)
    {
        try
        {
            using var zip = PackedFile.Open(new MemoryStream(content));
            if (IsSpreadsheet(zip))
            {
                return [BankTable.Read(content, columns, budget)];
            }

            var files = zip.Entries.Where(file => file.Name is not ("" or ['.', ..]))
                .OrderBy(file => file.FullName, StringComparer.Ordinal)
                .ToList();
            if (files.Count > StatementLimits.FilesInZip)
            {
                throw StatementLimits.TooManyFiles();
            }

            budget.Reading.AddUnpacked(zip.UnpackedBytes());
            return files.Count > 0 ? files.ConvertAll(file => ReadPacked(file, columns, budget)) : throw new InvalidDataException();
        }
        catch (Exception exception) when (exception is InvalidDataException or EndOfStreamException)
        {
            throw Refusal(
                "damaged_file", Phrase.Of("This ZIP file is empty, damaged or protected by a password. Please download it again."));
        }
    }

    private static bool IsSpreadsheet(ZipArchive zip) => (zip.GetEntry("[Content_Types].xml") ?? zip.GetEntry("mimetype")) is not null;

    private static Statement ReadPacked(ZipArchiveEntry file, ColumnChoices columns, StatementBudget budget)
    {
        var name = TypedText.Line(string.Concat(file.Name.Take(QuotedNameLength))) ?? "";
        try
        {
            var statement = ReadOne(Unpack(file), columns, budget);
            var unread = statement.Unread.ConvertAll(cause => cause.About(name) with { Field = "file" });
            statement.Unread.Clear();
            statement.Unread.AddRange(unread);
            return statement;
        }
        catch (RuleViolationException refusal)
        {
            throw new RuleViolationException(refusal.Errors[0].About(name) with { Field = "file" });
        }
    }

    private static byte[] Unpack(ZipArchiveEntry file)
    {
        var content = new byte[file.Length > TableLimits.Bytes ? throw new RuleViolationException(TableLimits.FileTooLarge) : file.Length];
        using var packed = file.IsEncrypted ? throw new InvalidDataException() : file.Open();
        packed.ReadExactly(content);
        using var inner = content is [(byte)'P', (byte)'K', 3, 4, ..] ? PackedFile.Open(new MemoryStream(content)) : null;
        return inner is null || IsSpreadsheet(inner) ? content : throw StatementLimits.NestedZip();
    }
}
