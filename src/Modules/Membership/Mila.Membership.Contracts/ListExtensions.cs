namespace Mila.Membership.Contracts;

/// <summary>A filter of the member list that another module answers.</summary>
public interface IMemberFilter : IExtension
{
    /// <summary>Its name in the address and the API.</summary>
    string Parameter { get; }

    /// <summary>Without it, the actor cannot filter by this.</summary>
    Permission Permission { get; }

    Phrase Label { get; }

    /// <summary>What it means to leave the parameter out.</summary>
    Phrase Unset => Phrase.Of("All");

    Task<IReadOnlyList<FilterOption>> OptionsAsync(CancellationToken cancellation);

    /// <summary>
    /// SQL that selects the matching members' ids as <c>"Value"</c>; Membership composes it into its own statement, and every hole
    /// becomes a parameter. Null for a parameter that only changes what other filters mean.
    /// </summary>
    /// <param name="value">One of the options.</param>
    FormattableString? MembersWith(string value, IReadOnlyDictionary<string, string> parameters);

    /// <summary>SQL that selects how many of all members match as <c>"Value"</c>, if that is quicker than joining them.</summary>
    FormattableString? CountWith(string value, IReadOnlyDictionary<string, string> parameters) => null;
}

/// <param name="IsListed">False for a value that is accepted but not offered, such as the default spelled out.</param>
public sealed record FilterOption(string Value, Phrase Label, bool IsListed = true);

/// <summary>A column of the member list that another module fills.</summary>
public interface IMemberColumn : IExtension
{
    string Key { get; }

    /// <summary>Without it, the column is in none of the actor's lists and exports.</summary>
    Permission Permission { get; }

    Phrase Label { get; }

    ColumnUse Use { get; }

    /// <summary>A column that is added to the export takes a higher one, so that the earlier columns keep their places.</summary>
    int Position => 0;

    /// <param name="parameters">The list's parameters, all valid.</param>
    Task<IReadOnlyDictionary<Guid, Cell>> CellsAsync(
        IReadOnlyList<Guid> memberIds, IReadOnlyDictionary<string, string> parameters, CancellationToken cancellation);

    /// <summary>
    /// SQL that selects <c>member_id</c>, a numeric <c>number</c> and a <c>text</c> for members who have a value; null if it cannot be
    /// sorted by.
    /// </summary>
    FormattableString? SortKeys(IReadOnlyDictionary<string, string> parameters);
}

[Flags]
public enum ColumnUse
{
    None = 0,
    Offered = 1,
    ShownAtFirst = 2,

    /// <summary>Part of every exported file, and so something that an import reads.</summary>
    Exported = 4,
}

/// <param name="Value">A text, <see cref="Phrase"/>, date, whole number, amount or yes/no.</param>
/// <param name="Tone">Shows the value as a badge.</param>
public readonly record struct Cell(object? Value, Tone? Tone = null);

/// <summary>Something to do with selected members. Its page gets <c>?selection=</c> and asks <see cref="GetSelection"/>.</summary>
public interface ISelectionAction : IExtension
{
    SelectionAction Action { get; }
}

public sealed record SelectionAction(int Order, Phrase Label, string Url, string Icon, Permission Permission);
