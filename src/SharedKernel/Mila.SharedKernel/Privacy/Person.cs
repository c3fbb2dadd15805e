using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;

namespace Mila.SharedKernel.Privacy;

/// <summary>Someone whose data is exported or erased. A record is theirs by one of their ids, and never by its text.</summary>
/// <param name="Id">That of their record in the module that asks.</param>
public sealed record Person(Guid Id, Guid? UserId, string? FirstName, string? LastName, string? Email)
{
    private const string Blank = "…";

    /// <summary>The users that were deleted while they were theirs.</summary>
    public IReadOnlyList<Guid> FormerUserIds { get; init; } = [];

    public Guid[] UserIds => UserId is { } user ? [user, .. FormerUserIds] : [.. FormerUserIds];

    /// <summary>Every id that stands for them.</summary>
    public Guid[] Ids => [Id, .. UserIds];

    /// <summary>The names and addresses of records that were merged into theirs.</summary>
    public IReadOnlyList<Person> Aliases { get; init; } = [];

    /// <summary>Those of their <see cref="Spellings"/> that are somebody else's too, as a namesake's or a shared address is.</summary>
    public IReadOnlyList<string> SharedSpellings { get; init; } = [];

    /// <summary>An admin has chosen to blank their name also in free text that nothing ties to them.</summary>
    public bool BlanksLooseMentions { get; init; }

    public string[] Names => FirstName is null || LastName is null
        ? []
        : [$"{FirstName} {LastName}", $"{LastName}, {FirstName}", $"{LastName} {FirstName}"];

    /// <summary>Their whole names and their addresses.</summary>
    public IEnumerable<string> Spellings => Aliases.Prepend(this).SelectMany(person => person.Names.Append(person.Email)).OfType<string>();

    /// <summary>A regular expression for the spellings that can mean only them; null if there is none.</summary>
    public string? LooseMentions => PatternOf(Spellings.Except(SharedSpellings, StringComparer.OrdinalIgnoreCase));

    /// <summary>What they were called in a record, as far as nobody else in it was called the same.</summary>
    /// <param name="ids">With <paramref name="names"/>: the record's <see cref="Mention"/>s. An old record has only the ids.</param>
    public IEnumerable<string> NamesIn(Guid[] ids, string[] names)
    {
        var byIsTheirs = ids.Zip(names).ToLookup(mention => mention.First == Id, mention => mention.Second);
        var isLastNameTheirs = names.Length > 0
            && !byIsTheirs[false].Any(other => other.Contains(LastName ?? "", StringComparison.Ordinal));
        return byIsTheirs[true].Concat(Aliases.Prepend(this).SelectMany(person => person.Names))
            .Concat(isLastNameTheirs && LastName is not null ? [LastName] : [])
            .Except(byIsTheirs[false]);
    }

    [return: NotNullIfNotNull(nameof(text))]
    public static string? Blanked(string? text, IEnumerable<string> spellings) =>
        text is not null && PatternOf(spellings) is { } pattern ? Regex.Replace(text, pattern, Blank, RegexOptions.IgnoreCase) : text;

    private static string? PatternOf(IEnumerable<string> spellings)
    {
        var any = string.Join('|', spellings.Where(each => each.Length > 0).OrderByDescending(each => each.Length).Select(Regex.Escape));
        return any.Length == 0 ? null : $@"(?<!\w)(?:{any})(?!\w)";
    }
}

/// <summary>That a record of somebody else names a person, and by which words. It ties those words to them.</summary>
public sealed record Mention(Guid Id, string Name);

/// <summary>Raised last, once every module has erased its share and the events of that have been handled.</summary>
public sealed record PersonErased(Person Person) : IDomainEvent;

/// <summary>Two records were one person, and one id is gone. Raised last, once the events of the merge have been handled.</summary>
public sealed record PersonMerged(Guid KeptId, Guid GoneId) : IDomainEvent;
