using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Application;

/// <summary>Every error, warning and change of an import: by kind for people, and in the order of their arrival for programs.</summary>
internal sealed class RemarkLog
{
    private const int ListedForPrograms = 10_000;

    private readonly OrderedDictionary<(Severity Severity, string Code, string? Subject), List<RemarkLine>> _byKind = [];
    private readonly List<Remark> _errors = [];
    private readonly List<Remark> _warnings = [];

    public Remarks Errors => new(CountOf(Severity.Error), _errors);

    public Remarks Warnings => new(CountOf(Severity.Warning) + CountOf(Severity.Money), _warnings);

    /// <summary>The gravest first.</summary>
    public List<RemarkGroup> Groups =>
    [
        .. _byKind.OrderBy(kind => kind.Key.Severity).Select((kind, index) =>
            new RemarkGroup(index + 1, kind.Key.Severity, kind.Key.Subject, kind.Value.Count, kind.Value)),
    ];

    /// <param name="isByColumn">False where one kind says the same of many columns.</param>
    public void Add(Severity severity, string code, Remark remark, bool isByColumn)
    {
        LinesOf(severity, code, isByColumn ? remark.Column : null).Add(new(remark.Line, remark.Message));
        var listed = severity == Severity.Error ? _errors : _warnings;
        if (listed.Count < ListedForPrograms)
        {
            listed.Add(remark);
        }
        else if (severity == Severity.Error && remark.Line is null)
        {
            // Why the whole file is refused must not get lost behind its rows.
            listed[^1] = remark;
        }
    }

    public void AddChange(string field, RemarkLine change) => LinesOf(Severity.Change, "", field).Add(change);

    private int CountOf(Severity severity) => _byKind.Where(kind => kind.Key.Severity == severity).Sum(kind => kind.Value.Count);

    private List<RemarkLine> LinesOf(Severity severity, string code, string? subject)
    {
        if (!_byKind.TryGetValue((severity, code, subject), out var lines))
        {
            _byKind[(severity, code, subject)] = lines = [];
        }

        return lines;
    }
}
