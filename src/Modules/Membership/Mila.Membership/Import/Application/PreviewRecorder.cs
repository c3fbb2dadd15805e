using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>Keeps the first rows as they were understood, and the first changes with their old and new value.</summary>
internal sealed class PreviewRecorder(ImportPlan plan, ImportGroups groups, ModuleColumns modules, Translator translator)
{
    private const int RowsShown = 10;
    private const int MembersKept = 1000;
    private const int ValueLength = 80;

    private readonly List<ImportColumn> _targets =
        [.. plan.Mapping.Columns.Select(column => column.Target).OfType<ImportColumn>().DistinctBy(target => target.Key)];

    private readonly List<PreviewRow> _rows = [];
    private readonly List<PreviewChange> _changes = [];
    private readonly List<MemberData> _members = [];

    /// <summary>With a member number only where the file gives one.</summary>
    public IReadOnlyList<MemberData> Members => _members;

    public IEnumerable<CustomField> Fields => plan.Rules.Fields.Values;

    public ImportPreview Preview =>
        new() { Fields = _targets.ConvertAll(target => translator[target.Label]), Rows = _rows, Changes = _changes };

    public void Record(PendingRow row)
    {
        if (row.Outcome == RowOutcome.Rejected)
        {
            return;
        }

        if (_members.Count < MembersKept)
        {
            _members.Add(row.Data with { MemberNumber = row.Given.MemberNumber });
        }

        if (_rows.Count < RowsShown)
        {
            _rows.Add(new(row.Line, row.Outcome, _targets.ConvertAll(target => Shorten(Show(row.After, target.Key)))));
        }

        if (row.Outcome == RowOutcome.Updated && _changes.Count < ImportReport.Shown)
        {
            _changes.AddRange(
                from target in MemberField.All.Select(field => (field.Key, field.Label))
                    .UnionBy(_targets.Select(each => (each.Key, each.Label)), each => each.Key)
                let change = (Old: Show(row.Before!, target.Key), New: Show(row.After, target.Key))
                where change.Old != change.New
                select new PreviewChange(
                    row.Line, row.Before!.Data.DisplayName, translator[target.Label], Shorten(change.Old), Shorten(change.New)));
        }
    }

    private static string? Shorten(string? text) =>
        text?.Length > ValueLength ? $"{string.Concat(text.EnumerateRunes().Take(ValueLength))}…" : text;

    private string? Show(MemberState member, string key) => TypedText.Line(translator[Values.Show(ValueOf(member, key))]);

    private object? ValueOf(MemberState member, string key) => key switch
    {
        ImportTargets.Groups => GroupNames.Join(groups.NamesOf(member.Data.GroupIds)),
        "country" => Countries.NameOf(member.Data.Country!, Languages.Current),
        _ when MemberField.All.FirstOrDefault(field => field.Key == key) is { } field => field.Read(member.Data),
        _ when Fields.FirstOrDefault(field => field.Key == key) is { } field =>
            member.Data.CustomValues.TryGetValue(field.Id, out var text) ? CustomValue.Typed(text, field.Type) : null,
        _ => member.Extras.TryGetValue(key, out var value) ? modules.Show(key, value) : null,
    };
}
