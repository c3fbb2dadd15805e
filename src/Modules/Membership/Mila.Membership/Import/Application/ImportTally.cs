using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>What the running import has found so far. It outlives the transaction, so a refused import has a report too.</summary>
internal sealed class ImportTally(Translator translator, Consequences consequences, ImportTargets targets)
{
    private readonly HashSet<(string Code, string Field)> _saidOfAbsentColumn = [];
    private readonly int[] _outcomes = new int[Enum.GetValues<RowOutcome>().Length];
    private readonly Dictionary<int, string> _reasons = [];
    private Table? _table;
    private ColumnMapping? _mapping;
    private ImportSession? _session;

    public RemarkLog Log { get; } = new();

    /// <summary>Something is wrong with the file as a whole, so that skipping rows does not help.</summary>
    public bool IsRefused { get; private set; }

    public int RowsDone => _outcomes.Sum();

    /// <summary>Of members. Headings and further rows of one member do not count.</summary>
    public int RowCount { get; set; }

    /// <summary>Why rows were rejected, by their line.</summary>
    public IReadOnlyDictionary<int, string> Reasons => _reasons;

    public PreviewRecorder? Recorder { get; set; }

    public byte[]? RejectedFile { get; set; }

    public void Begin(Table table, ColumnMapping mapping, ImportSession session)
    {
        (_table, _mapping, _session) = (table, mapping, session);
        RowCount = table.RowCount;
    }

    public void Refuse(int? line, Error error)
    {
        IsRefused = true;
        Add(Severity.Error, line, error);
    }

    public void Warn(int? line, Error warning) => Add(IsAboutMoney(warning) ? Severity.Money : Severity.Warning, line, warning);

    public void Count(PendingRow row)
    {
        _outcomes[(int)row.Outcome]++;
        Recorder?.Record(row);
        foreach (var error in row.Errors)
        {
            var remark = RemarkOf(row.Line, error);
            var reason = remark.Column is null ? remark.Message : $"{remark.Column}: {remark.Message}";
            _reasons[row.Line] = _reasons.TryGetValue(row.Line, out var earlier) ? $"{earlier} {reason}" : reason;
            if (error.Code != EmailPolicyErrors.Missing.Code || IsNews(error))
            {
                Add(Severity.Error, row.Line, error);
            }

            AskForWayOut(error);
        }

        foreach (var warning in row.Warnings.Where(warning => row.Errors.Count == 0 && IsNews(warning)))
        {
            Warn(row.Line, warning);
        }
    }

    /// <summary>After the last row: what the modules say of the whole file, and what was assumed where nobody could be asked.</summary>
    public void Conclude(IEnumerable<string> answeredKeys)
    {
        foreach (var warning in _session!.Warnings)
        {
            Add(Severity.Money, null, warning);
        }

        var asked = _session.Asked.Select(each => each.Question).ToList();
        foreach (var question in asked.Where(each => !_session.IsOnPage && each.Assumption is not null && !_session.IsAnswered(each.Key)))
        {
            var flag = $"(--answer {question.Key}={string.Join('|', question.Choices.Select(choice => choice.Value))})";
            Warn(null, Error.Invalid(null, question.Key, Phrase.Join(" ", [question.Assumption!, Phrase.Verbatim(flag)])));
        }

        foreach (var key in _session.IsOnPage ? [] : answeredKeys.Except(asked.Select(question => question.Key)))
        {
            Warn(null, Error.Invalid(null, "unused_answer", Phrase.Of(
                "This list gives no cause to ask “{0}”, so its answer is not used.", key)));
        }
    }

    /// <param name="wasRolledBack">A real import that was refused has created and updated nobody.</param>
    public ImportReport Report(bool isRefused = false, bool wasRolledBack = false) => new()
    {
        IsRefused = isRefused,
        Created = wasRolledBack ? 0 : _outcomes[(int)RowOutcome.Created],
        Updated = wasRolledBack ? 0 : _outcomes[(int)RowOutcome.Updated],
        Unchanged = _outcomes[(int)RowOutcome.Unchanged],
        Rejected = IsRefused ? RowCount : _outcomes[(int)RowOutcome.Rejected],
        Errors = Log.Errors,
        Warnings = Log.Warnings,
        Groups = Log.Groups.ConvertAll(group => group.Shortened()),
        Consequences = wasRolledBack ? [] : [.. consequences.All.Select(consequence => translator[consequence.Description])],
        Preview = (Recorder?.Preview ?? new()) with
        {
            Sheets = _table?.SheetNames ?? [],
            Sheet = _table?.SheetName,
            Columns = [.. _mapping?.Columns.Select(column => column.Preview) ?? []],
            Asked = [.. _session?.Asked.Select(each => InWords(each.Question, each.Answer)) ?? []],
        },
    };

    private AskedQuestion InWords(ImportQuestion question, string answer) => new(
        question.Key,
        translator[question.Text],
        question.Hint is null ? null : translator[question.Hint],
        [.. question.Choices.Select(choice => new AskedChoice(choice.Value, translator[choice.Label]))],
        answer,
        question.Row is { Section: var section } ? translator[section] : null,
        question.Row is { Subject: var subject } ? translator[subject] : null);

    // These could not be foreseen. The next preview goes by the answer.
    private void AskForWayOut(Error error)
    {
        if (_session!.IsOnPage && (error.Code == EmailPolicyErrors.Missing.Code || error.Code == EmailPolicyErrors.Taken("").Code))
        {
            _session.Ask(ImportQuestions.SharedEmail(isLikely: false));
        }
    }

    private bool IsAboutMoney(Error warning)
    {
        var target = _mapping?.ColumnOf(warning.Field)?.Target ?? targets.BuiltIn.FirstOrDefault(each => each.Key == warning.Field);
        return warning.Code is FileRemarks.UnreadMoney or ListTargets.LeftWithoutDate || target?.DecidesMoney == true;
    }

    private void Add(Severity severity, int? line, Error error) =>
        Log.Add(severity, error.Code, RemarkOf(line, error), isByColumn: error.Code is not (FileRemarks.UnknownColumn or "crosses"));

    private Remark RemarkOf(int? line, Error error) =>
        new(line, _mapping?.ColumnOf(error.Field)?.Source.Label, translator[error.Message] + FlagFor(error.Code));

    // The page has a question for each way out. Everyone else is told the flag.
    private string FlagFor(string code) => (_session is { IsOnPage: false } ? code : null) switch
    {
        RowMatcher.AlreadyMember => " (--update)",
        RowMatcher.LikelyDuplicate => " (--answer duplicates=update|add)",
        RowMatcher.SomeoneElse => " (--answer overrule=true)",
        FileRemarks.AmbiguousDates => " (--date-order dmy|mdy)",
        FileRemarks.UnknownColumn => " (--map, --create-fields)",
        FileRemarks.UnreadMoney => " (--map)",
        _ => "",
    };

    // That the file lacks a column is true of every row, and is said for the first.
    private bool IsNews(Error remark) =>
        remark.Field is null || _mapping!.ColumnOf(remark.Field) is not null || _saidOfAbsentColumn.Add((remark.Code, remark.Field));
}
