using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>What an import did or would do, in the language of the person who started it.</summary>
internal sealed record ImportReport
{
    /// <summary>How many errors, warnings and changes a page shows.</summary>
    public const int Shown = 50;

    public bool IsRefused { get; init; }

    public int Created { get; init; }

    public int Updated { get; init; }

    public int Unchanged { get; init; }

    public int Rejected { get; init; }

    public Remarks Errors { get; init; } = new(0, []);

    public Remarks Warnings { get; init; } = new(0, []);

    public IReadOnlyList<string> Consequences { get; init; } = [];

    public ImportPreview Preview { get; init; } = new();

    public int Valid => Created + Updated + Unchanged;

    public ImportReport Shortened() => this with { Errors = Errors.Shortened(), Warnings = Warnings.Shortened() };
}

/// <param name="Line">The file's own; null for what concerns the file as a whole.</param>
/// <param name="Column">The file's own header.</param>
internal sealed record Remark(int? Line, string? Column, string Message);

internal sealed record Remarks(int Count, IReadOnlyList<Remark> First)
{
    public Remarks Shortened() => this with { First = [.. First.Take(ImportReport.Shown)] };
}

/// <summary>How the file was understood, and what there is to decide about it.</summary>
internal sealed record ImportPreview
{
    public IReadOnlyList<string> Sheets { get; init; } = [];

    public string? Sheet { get; init; }

    public IReadOnlyList<PreviewColumn> Columns { get; init; } = [];

    /// <summary>The labels of the values in <see cref="Rows"/>.</summary>
    public IReadOnlyList<string> Fields { get; init; } = [];

    public IReadOnlyList<PreviewRow> Rows { get; init; } = [];

    public IReadOnlyList<PreviewChange> Changes { get; init; } = [];

    /// <summary>The codes of all errors, from which the page knows what to offer.</summary>
    public IReadOnlyList<string> ErrorCodes { get; init; } = [];

    public IReadOnlyList<ImportQuestion> Questions { get; init; } = [];
}

/// <param name="Choice">A field's key, <see cref="ImportOptions.NewField"/> or <see cref="ImportOptions.Ignore"/>.</param>
/// <param name="IsUnknown">It holds values, and neither its header nor a person has said where they go.</param>
/// <param name="NewType">Of the field that is made for it.</param>
internal sealed record PreviewColumn(string Name, IReadOnlyList<string> Samples, string Choice, bool IsUnknown, FieldType? NewType);

internal sealed record PreviewRow(int Line, RowOutcome Outcome, IReadOnlyList<string?> Values);

internal sealed record PreviewChange(int Line, string Member, string Field, string? Old, string? New);

internal enum RowOutcome
{
    Created,
    Updated,
    Unchanged,
    Rejected,
}
