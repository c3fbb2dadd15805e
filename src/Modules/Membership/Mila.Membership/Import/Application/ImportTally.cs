using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>What the running import has found so far. It outlives the transaction, so a refused import has a report too.</summary>
internal sealed class ImportTally(Translator translator, Consequences consequences, ModuleColumns modules)
{
    private const int RemarksKept = 10_000;

    private readonly List<Remark> _errors = [];
    private readonly List<Remark> _warnings = [];
    private readonly HashSet<string> _errorCodes = [];
    private readonly HashSet<(string Code, string Field)> _saidOfAbsentColumn = [];
    private readonly int[] _outcomes = new int[Enum.GetValues<RowOutcome>().Length];
    private readonly Dictionary<int, string> _reasons = [];
    private (int Errors, int Warnings) _counts;
    private Table? _table;
    private ColumnMapping? _mapping;

    /// <summary>Something is wrong with the file as a whole, so that skipping rows does not help.</summary>
    public bool IsRefused { get; private set; }

    public int RowsDone => _outcomes.Sum();

    public int RowCount => _table?.RowCount ?? 0;

    /// <summary>Why rows were rejected, by their line.</summary>
    public IReadOnlyDictionary<int, string> Reasons => _reasons;

    /// <summary>The page has a button for each way out. Everyone else is told the flag.</summary>
    public bool NamesFlags { get; set; }

    public PreviewRecorder? Recorder { get; set; }

    public byte[]? RejectedFile { get; set; }

    public void Begin(Table table, ColumnMapping mapping) => (_table, _mapping) = (table, mapping);

    public void Refuse(int? line, MappedColumn? column, Error error)
    {
        IsRefused = true;
        AddError(new(line, column?.Source.Label, Say(error.Message, error.Code)), error.Code);
    }

    public void Warn(int? line, MappedColumn? column, Phrase message, string? code = null)
    {
        if (++_counts.Warnings <= RemarksKept)
        {
            _warnings.Add(new(line, column?.Source.Label, Say(message, code)));
        }
    }

    public void Count(PendingRow row)
    {
        _outcomes[(int)row.Outcome]++;
        Recorder?.Record(row);
        foreach (var error in row.Errors)
        {
            var remark = new Remark(row.Line, _mapping!.ColumnFor(error.Field)?.Source.Label, Say(error.Message, error.Code));
            var reason = remark.Column is null ? remark.Message : $"{remark.Column}: {remark.Message}";
            _reasons[row.Line] = _reasons.TryGetValue(row.Line, out var earlier) ? $"{earlier} {reason}" : reason;
            if (error.Code != EmailPolicyErrors.Missing.Code || IsNews(error))
            {
                AddError(remark, error.Code);
            }
        }

        foreach (var warning in row.Warnings.Where(warning => row.Errors.Count == 0 && IsNews(warning)))
        {
            Warn(row.Line, _mapping!.ColumnFor(warning.Field), warning.Message);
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
        Errors = new(_counts.Errors, _errors),
        Warnings = new(_counts.Warnings, _warnings),
        Consequences = wasRolledBack ? [] : [.. consequences.All.Select(consequence => translator[consequence.Description])],
        Preview = (Recorder?.Preview ?? new()) with
        {
            Sheets = _table?.SheetNames ?? [],
            Sheet = _table?.SheetName,
            Columns = [.. _mapping?.Columns.Select(column => column.Preview) ?? []],
            ErrorCodes = [.. _errorCodes],
            Questions = [.. modules.Questions],
        },
    };

    private string Say(Phrase message, string? code) => translator[message] + (NamesFlags ? code : null) switch
    {
        RowMatcher.AlreadyMember => " (--update)",
        FileRemarks.AmbiguousDates => " (--date-order dmy|mdy)",
        FileRemarks.UnknownColumn => " (--map, --create-fields)",
        _ => "",
    };

    // That the file lacks a column is true of every row, and is said for the first.
    private bool IsNews(Error remark) =>
        remark.Field is null || _mapping!.ColumnFor(remark.Field) is not null || _saidOfAbsentColumn.Add((remark.Code, remark.Field));

    private void AddError(Remark remark, string code)
    {
        _errorCodes.Add(code);
        if (++_counts.Errors <= RemarksKept)
        {
            _errors.Add(remark);
        }
    }
}
