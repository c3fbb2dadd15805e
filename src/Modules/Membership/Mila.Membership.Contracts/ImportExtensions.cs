using ValuesByMember = System.Collections.Generic.IReadOnlyDictionary<
    System.Guid, System.Collections.Generic.IReadOnlyDictionary<string, string>>;

namespace Mila.Membership.Contracts;

/// <summary>
/// Columns of the member import that another module answers. Values travel as text, by the columns' keys. Those of a new member
/// arrive in <see cref="MemberCreated.Extras"/>. All of it runs in the import's transaction, a chunk at a time.
/// </summary>
public interface IImportColumns : IExtension
{
    IReadOnlyList<ImportColumn> Columns { get; }

    Task BeginAsync(ImportSession session, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>Sees every row's cells before the first row is checked.</summary>
    void Survey(IReadOnlyList<ImportCell> cells)
    {
    }

    /// <summary>
    /// What the module holds for these members now. An undo leaves alone every member for whom this has changed since the import,
    /// so further keys may stand for whatever else must stop it, such as payments.
    /// </summary>
    Task<ValuesByMember> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation);

    /// <summary>Brings the rows' values into the form that <see cref="ReadAsync"/> gives, and notes what is wrong with them.</summary>
    Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation);

    /// <summary>Gives existing members the checked values of their rows, some of which they may have already.</summary>
    Task WriteAsync(ValuesByMember values, CancellationToken cancellation);

    /// <summary>Gives new and changed members what has to wait until they are written and in their households.</summary>
    Task CompleteAsync(ValuesByMember values, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>After the last row.</summary>
    Task FinishAsync(CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>An undo: gives members back what <see cref="ReadAsync"/> said of them before the import.</summary>
    Task RestoreAsync(ValuesByMember values, CancellationToken cancellation);

    /// <summary>An undo is about to delete these members, whom the import created.</summary>
    Task ReleaseAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>An undo: deletes those of <see cref="ImportSession.Created"/> that are the module's and that nobody uses.</summary>
    Task RemoveUnusedAsync(IReadOnlyList<Guid> created, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>A checked value as the preview shows it.</summary>
    object? Show(string key, string value) => value;
}

/// <param name="Headers">What files call it besides its label, the surest first. The first is its name in <c>--map</c>.</param>
public sealed record ImportColumn(string Key, Phrase Label, IReadOnlyList<string> Headers, ImportKind Kind = ImportKind.Text)
{
    /// <summary>What is said of it comes first in the preview.</summary>
    public bool DecidesMoney { get; init; }

    /// <summary>A custom field of the column's name takes it instead, so a list that has filled such a field goes on doing so.</summary>
    public bool YieldsToCustomField { get; init; }

    public bool TakesSeveralColumns { get; init; }

    public bool IsInTemplate { get; init; } = true;

    /// <summary>Knows further columns by their normalised header and their first values.</summary>
    public Func<string, IReadOnlyList<string>, bool>? Recognises { get; init; }

    /// <summary>The keys of the values that it holds, if they are others than its own.</summary>
    public IReadOnlyList<string> Fills { get; init; } = [];
}

/// <summary>How a cell is read. Dates arrive as <c>2024-03-15</c>.</summary>
public enum ImportKind
{
    Text,
    Date,

    /// <summary>A date whose two-digit year never means the future.</summary>
    PastDate,

    /// <summary>A date of which a year or a month means the last day.</summary>
    EndDate,

    /// <summary>The module reads it itself, from <see cref="ImportRow.Cells"/>.</summary>
    Cell,
}

/// <param name="Header">As the file has it. An error with this as its field names the column.</param>
/// <param name="Text">Null if the cell is empty.</param>
public sealed record ImportCell(string Key, string Header, string? Text)
{
    /// <summary>It repeats the top of a cell that is merged over several rows.</summary>
    public bool IsMergedFromAbove { get; init; }

    /// <summary>A spreadsheet holds it as a number, so a dot in it is the decimal point.</summary>
    public bool IsNumber { get; init; }

    /// <summary>Where a member has a row for each department: which of them, from 0.</summary>
    public int Part { get; init; }
}

/// <param name="MemberId">Null for a new member.</param>
/// <param name="Data">The member as the row leaves them.</param>
/// <param name="Current">What the modules hold for the member now.</param>
/// <param name="Values">The filled cells.</param>
public sealed record ImportRow(
    Guid? MemberId, MemberData Data, IReadOnlyDictionary<string, string> Current, IDictionary<string, string> Values)
{
    public IReadOnlyList<ImportCell> Cells { get; init; } = [];

    /// <summary>The list says that they have left or died, and not when.</summary>
    public bool HasLeftWithoutDate { get; init; }

    /// <summary>A status that usually has a fee of its own, such as passive or honorary.</summary>
    public string? FeeStatus { get; init; }

    /// <summary>The list puts them into a household.</summary>
    public bool HasHousehold { get; init; }

    /// <summary>Each rejects the row. Its field is the column's key.</summary>
    public IList<Error> Errors { get; } = [];

    public IList<Error> Warnings { get; } = [];
}
