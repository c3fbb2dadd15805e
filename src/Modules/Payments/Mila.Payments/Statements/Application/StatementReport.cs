using System.Text.Json.Serialization;
using Mila.Payments.Statements.Domain;

namespace Mila.Payments.Statements.Application;

/// <summary>
/// Each booked entry is in exactly one of matched, suggested, unmatched and already known. A batch counts as matched only if all of its
/// payments are.
/// </summary>
/// <param name="SetAside">Those of the unmatched that need no decision.</param>
internal sealed record StatementReport(
    int Entries,
    decimal Credits,
    decimal Debits,
    int Matched,
    int Suggested,
    int Unmatched,
    int AlreadyKnown,
    int SetAside,
    IReadOnlyList<string> Warnings)
{
    // A page's notice travels in a cookie.
    private const int WarningsInNotice = 5;

    /// <summary>Only a dry run has them.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<PreviewLine>? Lines { get; init; }

    public static StatementReport Of(List<ImportedEntry> entries, List<string> warnings)
    {
        static LineStatus StatusOf(List<BankLine> lines) => lines.Max(line => (line.IsWaiting, line.Status)).Status;

        var fresh = entries.Where(entry => entry.Lines.Count > 0).CountBy(entry => StatusOf(entry.Lines)).ToDictionary();
        return new(
            entries.Count,
            entries.Sum(each => Math.Max(each.Entry.Amount, 0)),
            entries.Sum(each => Math.Max(-each.Entry.Amount, 0)),
            fresh.GetValueOrDefault(LineStatus.Booked),
            fresh.GetValueOrDefault(LineStatus.Suggested),
            fresh.GetValueOrDefault(LineStatus.Unmatched) + fresh.GetValueOrDefault(LineStatus.Ignored),
            entries.Count - fresh.Values.Sum(),
            fresh.GetValueOrDefault(LineStatus.Ignored),
            warnings);
    }

    public Phrase Describe() => Entries == 0
        ? Phrase.Of("This statement has no booked entries.")
        : Phrase.Join("\n", Counts(Unmatched - SetAside).Where(each => each.Count > 0).Select(each => each.Line));

    public Phrase DescribeWithWarnings()
    {
        var more = Warnings.Count - WarningsInNotice;
        Phrase[] rest = more > 0 ? [Phrase.Of("To read all warnings, choose the file again and try it first.")] : [];
        return Phrase.Join("\n", [Describe(), .. Warnings.Take(WarningsInNotice).Select(Phrase.Verbatim), .. rest]);
    }

    private (int Count, Phrase Line)[] Counts(int waiting) =>
    [
        (Entries, Phrase.Count(Entries, "{0} entry: {1:C} in, {2:C} out.", "{0} entries: {1:C} in, {2:C} out.", Credits, Debits)),
        (Matched, Phrase.Count(Matched, "Mila has matched {0} entry.", "Mila has matched {0} entries.")),
        (Suggested, Phrase.Count(Suggested, "{0} has a suggestion for you to check.", "{0} have a suggestion for you to check.")),
        (waiting, Phrase.Count(waiting, "{0} waits without a suggestion.", "{0} wait without a suggestion.")),
        (SetAside, Phrase.Count(
            SetAside, "{0} is a payment by the club and is set aside.", "{0} are payments by the club and are set aside.")),
        (AlreadyKnown, Phrase.Count(AlreadyKnown, "{0} was imported before.", "{0} were imported before.")),
    ];
}

internal sealed record StatementImported(StatementReport Report) : IDomainEvent;
