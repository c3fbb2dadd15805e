using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Application.Reading;

/// <summary>A first pass over the whole list, for what no single row can tell. <see cref="Members"/> is the second.</summary>
internal sealed class ListSurvey(ListReading list)
{
    private readonly Dictionary<string, (int Line, IReadOnlyList<Guid> Groups)> _people = [];
    private readonly Dictionary<int, List<ListRow>> _furtherRows = [];
    private readonly Dictionary<int, int> _firstLines = [];
    private readonly HashSet<string> _emails = new(StringComparer.OrdinalIgnoreCase);

    public int MemberCount { get; private set; }

    public HashSet<string> Numbers { get; } = [];

    public ListedHouseholds Households { get; } = new(list.Today, list.Mapping.IsExport);

    /// <summary>Their rows need no address if they only update a member.</summary>
    public List<string> NumbersWithoutEmail { get; } = [];

    /// <summary>Among the other rows.</summary>
    public bool LacksOrSharesEmail { get; private set; }

    public void Take(ModuleColumns modules, ImportTally tally, CancellationToken cancellation)
    {
        var reader = new RowReader(list);
        foreach (var listed in list.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (listed.Remark is { } remark)
            {
                tally.Warn(listed.Cells.Line, remark);
            }

            if (listed is { IsMember: true, Cells.Fault: not null })
            {
                MemberCount++;
            }
            else if (listed.IsMember)
            {
                var row = reader.Read(listed);
                modules.Survey(row.Cells);
                Note(row, listed);
            }
        }

        foreach (var column in reader.Columns)
        {
            if (column.NoValues is var (line, text, count))
            {
                tally.Warn(line, Error.Invalid(column.Column.Name, "no_value", Phrase.Count(
                    count, "“{1}” is read as no value ({0} cell).", "“{1}” and the like are read as no value ({0} cells).", text)));
            }
        }

        _people.Clear();
        _emails.Clear();
    }

    /// <summary>One row for each member, with the rows of their further departments folded in.</summary>
    public IEnumerable<PendingRow> Members()
    {
        var reader = new RowReader(list);
        foreach (var listed in list.Rows.Where(row => row.IsMember && !_firstLines.ContainsKey(row.Cells.Line)))
        {
            var line = listed.Cells.Line;
            var row = listed.Cells.Fault is { } fault ? new(line) { Errors = { fault }, IsUnread = true } : reader.Read(listed);
            foreach (var (index, further) in (_furtherRows.GetValueOrDefault(line) ?? []).Index())
            {
                DepartmentRows.Fold(row, reader.Read(further), index + 1, list.Today);
            }

            row.GroupsInFile = list.Groups.SpokenOfBy(row);
            yield return row;
        }
    }

    /// <summary>The line of the member's first row.</summary>
    public int FirstLineOf(int line) => _firstLines.GetValueOrDefault(line, line);

    private void Note(PendingRow row, ListRow listed)
    {
        if (IsFurtherRow(row, listed))
        {
            return;
        }

        MemberCount++;
        var (number, email) = (row.Given.MemberNumber, row.Given.Email);
        if (number is not null)
        {
            Numbers.Add(number);
        }

        if (email is null && number is not null)
        {
            NumbersWithoutEmail.Add(number);
        }
        else if (list.Session.IsOnPage)
        {
            LacksOrSharesEmail |= email is null || !_emails.Add(email);
        }

        Households.Note(row);
    }

    private bool IsFurtherRow(PendingRow row, ListRow listed)
    {
        var groups = row.Given.GroupIds;
        if (groups.Count == 0 || list.Mapping.IsExport || DepartmentRows.PersonOf(row) is not { } person)
        {
            return false;
        }

        if (_people.TryAdd(person, (row.Line, groups)) || !groups.Except(_people[person].Groups).Any())
        {
            return false;
        }

        var (line, earlier) = _people[person];
        _people[person] = (line, [.. earlier, .. groups]);
        _firstLines[row.Line] = line;
        _furtherRows[line] = [.. _furtherRows.GetValueOrDefault(line) ?? [], listed];
        return true;
    }
}
