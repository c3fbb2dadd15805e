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

    public static RuleViolationException Refusal(string code, Phrase cause) => new(Error.Invalid("file", code, cause));

    public static Error Unreadable(string text) => Error.Invalid("file", "damaged_file", Phrase.Of(
        "An entry of this statement lacks its date or amount, or Mila cannot read it: “{0}”.",
        TypedText.Line(string.Concat(text.Take(QuotedLength)))));

    /// <returns>One statement, or one for each file of a ZIP. A table may come with a question in place of its entries.</returns>
    public static List<Statement> Read(byte[] content, ColumnChoices columns) => content switch
    {
        { LongLength: > TableLimits.Bytes } => throw new RuleViolationException(TableLimits.FileTooLarge),
        [(byte)'P', (byte)'K', 3, 4, ..] => StatementZip.Read(content, columns),
        _ => [ReadOne(content, columns, new(content.Length))],
    };

    public static Statement ReadOne(byte[] content, ColumnChoices columns, StatementBudget budget)
    {
        var start = StartOf(content);
        return start switch
        {
            ['<', ..] => Camt.Read(content, budget),
            _ when Mt940.IsStartOfOne(start) => Mt940.Read(TextOf(content), budget),
            ['%', 'P', 'D', 'F', ..] => throw Refusal(
                "pdf_file", Phrase.Of("Mila cannot read a PDF statement. Download the transactions from your bank as camt, MT940 or CSV.")),
            _ => BankTable.Read(content, columns, budget),
        };
    }

    /// <summary>Holds a file to the limits without reading its entries.</summary>
    public static void Count(byte[] content, StatementBudget budget)
    {
        var start = StartOf(content);
        if (start is ['<', ..])
        {
            Camt.Count(content, budget);
        }
        else
        {
            budget.AddEntries(Mt940.IsStartOfOne(start) ? Mt940.CountEntries(TextOf(content)) : BankTable.CountRows(content, budget));
        }
    }

    private static string StartOf(byte[] content) => TextOf(content.AsSpan(0, Math.Min(content.Length, 4000))).TrimStart();

    private static string TextOf(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, .. var text] => Encoding.Unicode.GetString(text),
        [0xFE, 0xFF, .. var text] => Encoding.BigEndianUnicode.GetString(text),
        [0xEF, 0xBB, 0xBF, .. var text] => Encoding.UTF8.GetString(text),
        _ => (Utf8.IsValid(content) ? Encoding.UTF8 : Encoding.Latin1).GetString(content),
    };
}
