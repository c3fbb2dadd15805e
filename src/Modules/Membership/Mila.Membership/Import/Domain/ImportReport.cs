using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>What an import did or would do, in the language of the person who started it.</summary>
internal sealed record ImportReport
{
    public bool IsRefused { get; init; }

    public int Created { get; init; }

    public int Updated { get; init; }

    public int Unchanged { get; init; }

    public int Rejected { get; init; }

    public Remarks Errors { get; init; } = new(0, []);

    public Remarks Warnings { get; init; } = new(0, []);

    /// <summary>Errors, warnings and changes by kind, with the first of each. All of them are in a file of the import.</summary>
    public IReadOnlyList<RemarkGroup> Groups { get; init; } = [];

    public IReadOnlyList<string> Consequences { get; init; } = [];

    public ImportPreview Preview { get; init; } = new();

    public int Valid => Created + Updated + Unchanged;

    /// <summary>As it is stored: its groups stand for the lists.</summary>
    public ImportReport Shortened() => this with { Errors = new(Errors.Count, []), Warnings = new(Warnings.Count, []) };

    /// <summary>A report from before there were groups has only its first errors and warnings.</summary>
    public IReadOnlyList<RemarkGroup> GroupsToShow() =>
        Groups.Count > 0 ? Groups : [.. Errors.AsGroups(Severity.Error), .. Warnings.AsGroups(Severity.Warning)];
}

/// <param name="Line">The file's own; null for what concerns the file as a whole.</param>
/// <param name="Column">The file's own header.</param>
internal sealed record Remark(int? Line, string? Column, string Message);

internal sealed record Remarks(int Count, IReadOnlyList<Remark> First)
{
    public IEnumerable<RemarkGroup> AsGroups(Severity severity) => First.GroupBy(remark => remark.Column, (column, remarks) =>
        new RemarkGroup(0, severity, column, remarks.Count(), [.. remarks.Select(remark => new RemarkLine(remark.Line, remark.Message))]));
}

internal enum Severity
{
    Error,

    /// <summary>A warning that decides who pays what.</summary>
    Money,
    Warning,
    Change,
}

/// <param name="Number">Among the import's groups.</param>
/// <param name="Subject">The file's column; of a change, the field.</param>
internal sealed record RemarkGroup(int Number, Severity Severity, string? Subject, int Count, IReadOnlyList<RemarkLine> Lines)
{
    private const int LinesShown = 10;

    public RemarkGroup Shortened() => this with { Lines = [.. Lines.Take(LinesShown)] };
}

/// <param name="Text">Of a change, the member's name.</param>
internal sealed record RemarkLine(int? Line, string Text, string? Old = null, string? New = null);

/// <summary>How the file was understood, and what there is to decide about it.</summary>
internal sealed record ImportPreview
{
    public int Attempt { get; init; }

    public IReadOnlyList<string> Sheets { get; init; } = [];

    public string? Sheet { get; init; }

    public IReadOnlyList<PreviewColumn> Columns { get; init; } = [];

    /// <summary>The labels of the values in <see cref="Rows"/>.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    public IReadOnlyList<PreviewRow> Rows { get; init; } = [];

    public IReadOnlyList<AskedQuestion> Asked { get; init; } = [];
}

/// <summary>An <see cref="ImportQuestion"/> in the reader's words, with the answer that the preview went by.</summary>
internal sealed record AskedQuestion(
    string Key, string Text, string? Hint, IReadOnlyList<AskedChoice> Choices, string Answer, string? Section, string? Subject);

internal sealed record AskedChoice(string Value, string Label);

/// <param name="Choice">A field's key, <see cref="ImportOptions.NewField"/> or <see cref="ImportOptions.Ignore"/>.</param>
/// <param name="IsUnknown">It holds values, and neither its header nor a person has said where they go.</param>
/// <param name="NewType">Of the field that is made for it.</param>
internal sealed record PreviewColumn(string Name, IReadOnlyList<string> Samples, string Choice, bool IsUnknown, FieldType? NewType);

internal sealed record PreviewRow(int Line, RowOutcome Outcome, IReadOnlyList<string?> Values);

internal enum RowOutcome
{
    Created,
    Updated,
    Unchanged,
    Rejected,
}
