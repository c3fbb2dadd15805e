namespace Mila.Membership.Contracts;

/// <summary>Something that a list leaves open. An import never waits for it: it goes on with an answer, and says which.</summary>
/// <param name="Likely">The answer that the page has chosen at first.</param>
/// <param name="Choices">None for an amount.</param>
public sealed record ImportQuestion(string Key, Phrase Text, string Likely, IReadOnlyList<ImportChoice> Choices)
{
    public const string Yes = "true";
    public const string No = "false";

    public Phrase? Hint { get; init; }

    /// <summary>The answer of the command and the API, where nobody sees the question. By default the likely one.</summary>
    public string? Unasked { get; init; }

    /// <summary>What the command and the API warn of if they have to assume the answer.</summary>
    public Phrase? Assumption { get; init; }

    /// <summary>Questions with the same section and subject stand side by side, as a row of a table.</summary>
    public (Phrase Section, Phrase Subject)? Row { get; init; }
}

public sealed record ImportChoice(string Value, Phrase Label);

/// <summary>What all who take part in one import share: its questions and their answers, and what it has created.</summary>
public sealed class ImportSession(IReadOnlyDictionary<string, string> answers, bool isOnPage, IReadOnlySet<string> columnKeys)
{
    private readonly OrderedDictionary<string, (ImportQuestion Question, string Answer)> _asked = [];

    public bool IsOnPage => isOnPage;

    public IEnumerable<(ImportQuestion Question, string Answer)> Asked => _asked.Values;

    /// <summary>About the file as a whole. Each decides money.</summary>
    public IList<Error> Warnings { get; } = [];

    /// <summary>Records other than members, fields and groups, which an undo removes again.</summary>
    public IList<Guid> Created { get; } = [];

    public bool HasColumn(string key) => columnKeys.Contains(key);

    public bool IsAnswered(string key) => answers.ContainsKey(key);

    public string Ask(ImportQuestion question)
    {
        if (!_asked.TryGetValue(question.Key, out var asked))
        {
            _asked[question.Key] = asked = (question, AnswerTo(question));
        }

        return asked.Answer;
    }

    public bool IsYes(ImportQuestion question) => Ask(question) == ImportQuestion.Yes;

    private string AnswerTo(ImportQuestion question)
    {
        if (!answers.TryGetValue(question.Key, out var given))
        {
            return isOnPage ? question.Likely : question.Unasked ?? question.Likely;
        }

        if (question.Choices.Count == 0 || question.Choices.Any(choice => choice.Value == given))
        {
            return given;
        }

        // On the page a choice can have gone since it was made, as a deleted fee type has.
        return isOnPage
            ? question.Likely
            : throw new RuleViolationException(FieldErrors.NotOneOf(null, given, [.. question.Choices.Select(choice => choice.Value)]));
    }
}
