using System.Collections.ObjectModel;

namespace Mila.Membership.Import.Domain;

/// <summary>All that a person decides about an import, whether on the page, by flags or by parameters.</summary>
internal sealed record ImportOptions
{
    /// <summary>In <see cref="Columns"/>: the column is left out.</summary>
    public const string Ignore = "ignore";

    /// <summary>In <see cref="Columns"/>: the column becomes a custom field.</summary>
    public const string NewField = "new";

    public bool DryRun { get; init; }

    public bool Update { get; init; }

    public bool SkipInvalid { get; init; }

    public bool CreateFields { get; init; }

    /// <summary>Changes the club's e-mail policy to <c>EmailPolicy.OptionalShared</c> as part of the import.</summary>
    public bool AllowSharedEmail { get; init; }

    /// <summary>A person sees the questions, so each starts with its likely answer.</summary>
    public bool IsOnPage { get; init; }

    public SlashOrder? DateOrder { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The field for a column, by the column's name. The others are mapped by their headers.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>By the key of their <see cref="ImportQuestion"/>.</summary>
    public IReadOnlyDictionary<string, string> Answers { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>A preview goes past faulty rows, to say what the valid ones would do.</summary>
    public ImportOptions ForPreview() => this with { DryRun = true, SkipInvalid = true };

    /// <summary>Equality that looks into the columns and answers.</summary>
    public bool SameAs(ImportOptions other) => this with { Columns = other.Columns, Answers = other.Answers } == other
        && Columns.ToHashSet().SetEquals(other.Columns)
        && Answers.ToHashSet().SetEquals(other.Answers);

    /// <summary>Reads <c>COLUMN=FIELD</c>. A header may hold an equals sign itself.</summary>
    public static Result<Dictionary<string, string>> ParseColumns(IEnumerable<string> pairs) => ParsePairs(pairs, pair =>
        Error.Invalid("map", "invalid_mapping", Phrase.Of("“{0}” is not a mapping. Write it like Surname=last_name.", pair)));

    /// <summary>Reads <c>QUESTION=ANSWER</c>.</summary>
    public static Result<Dictionary<string, string>> ParseAnswers(IEnumerable<string> pairs) => ParsePairs(pairs, pair =>
        Error.Invalid("answer", "invalid_answer", Phrase.Of("“{0}” is not an answer. Write it like duplicates=update.", pair)));

    private static Result<Dictionary<string, string>> ParsePairs(IEnumerable<string> pairs, Func<string, Error> fault)
    {
        Dictionary<string, string> values = [];
        foreach (var pair in pairs)
        {
            if (pair.LastIndexOf('=') is not (> 0 and var sign))
            {
                return fault(pair);
            }

            values[pair[..sign].Trim()] = pair[(sign + 1)..].Trim();
        }

        return values;
    }
}

/// <summary>How <c>03/04/2024</c> is meant.</summary>
internal enum SlashOrder
{
    Dmy,
    Mdy,
}
