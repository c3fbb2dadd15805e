using ValuesByMember = System.Collections.Generic.IReadOnlyDictionary<
    System.Guid, System.Collections.Generic.IReadOnlyDictionary<string, string>>;

namespace Mila.Membership.Contracts;

/// <summary>
/// Columns of the member import that another module answers. Values travel as text, by the columns' keys. Those of a new member
/// arrive in <see cref="MemberCreated.Extras"/>. All but <see cref="AskAsync"/> runs in the import's transaction, a chunk at a time.
/// </summary>
public interface IImportColumns : IExtension
{
    IReadOnlyList<ImportColumn> Columns { get; }

    /// <summary>What the rows have given cause to ask. They are kept with the preview and come back to <see cref="AskAsync"/>.</summary>
    IEnumerable<ImportQuestion> Questions => [];

    /// <summary>Acts on the answers before the first row. A preview rolls that back with everything else.</summary>
    Task BeginAsync(IReadOnlyDictionary<string, string> answers, CancellationToken cancellation) => Task.CompletedTask;

    /// <summary>
    /// What the module holds for these members now. An undo leaves alone every member for whom this has changed since the import,
    /// so further keys may stand for whatever else must stop it, such as payments.
    /// </summary>
    Task<ValuesByMember> ReadAsync(IReadOnlyList<Guid> memberIds, CancellationToken cancellation);

    /// <summary>Brings the rows' values into the form that <see cref="ReadAsync"/> gives, and notes what is wrong with them.</summary>
    Task CheckAsync(IReadOnlyList<ImportRow> rows, CancellationToken cancellation);

    /// <summary>Gives existing members the checked values of their rows, some of which they may have already.</summary>
    Task WriteAsync(ValuesByMember values, CancellationToken cancellation);

    /// <summary>An undo: gives members back what <see cref="ReadAsync"/> said of them before the import.</summary>
    Task RestoreAsync(ValuesByMember values, CancellationToken cancellation);

    /// <summary>A checked value as the preview shows it.</summary>
    object Show(string key, string value) => value;

    /// <summary>Fields for the preview's form. Those named <c>answers.key</c> arrive in <see cref="BeginAsync"/>.</summary>
    Task<Fragment?> AskAsync(
        IReadOnlyList<ImportQuestion> questions, IReadOnlyDictionary<string, string> answers, CancellationToken cancellation) =>
        Task.FromResult<Fragment?>(null);
}

/// <param name="Headers">What files call it besides its label, the surest first. The first is its name in <c>--map</c>.</param>
public sealed record ImportColumn(string Key, Phrase Label, IReadOnlyList<string> Headers, ImportKind Kind = ImportKind.Text);

/// <summary>How a cell is read. Dates arrive as <c>2024-03-15</c>.</summary>
public enum ImportKind
{
    Text,
    Date,

    /// <summary>A date whose two-digit year never means the future.</summary>
    PastDate,
}

/// <param name="MemberId">Null for a new member.</param>
/// <param name="Data">The member as the row leaves them.</param>
/// <param name="Current">What the modules hold for the member now.</param>
/// <param name="Values">The filled cells.</param>
public sealed record ImportRow(
    Guid? MemberId, MemberData Data, IReadOnlyDictionary<string, string> Current, IDictionary<string, string> Values)
{
    /// <summary>Each rejects the row. Its field is the column's key.</summary>
    public IList<Error> Errors { get; } = [];

    public IList<Error> Warnings { get; } = [];
}

public sealed record ImportQuestion(string Topic, string Subject = "");
