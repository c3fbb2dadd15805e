using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Import.Application;

/// <summary>Keeps the first rows as they were understood, and every change with its old and new value.</summary>
internal sealed class PreviewRecorder(ImportPlan plan, ImportTargets targets, ModuleColumns modules, RemarkLog log, Translator translator)
{
    private const int RowsShown = 10;
    private const int MembersKept = 1000;
    private const int ValueLength = 80;

    private readonly List<ImportColumn> _targets = [.. targets.All(plan.List.Fields)];
    private readonly HashSet<string> _givenKeys = [];
    private readonly List<PreviewRow> _rows = [];
    private readonly List<MemberData> _members = [];

    /// <summary>With a member number only where the file gives one.</summary>
    public IReadOnlyList<MemberData> Members => _members;

    public IEnumerable<CustomField> Fields => plan.Rules.Fields.Values;

    /// <summary>With the values that one of its rows gives.</summary>
    public ImportPreview Preview => new()
    {
        Fields = [.. _targets.Where(IsGiven).Select(target => translator[target.Label])],
        Rows = _rows.ConvertAll(row => row with { Values = [.. row.Values.Where((_, index) => IsGiven(_targets[index]))] }),
    };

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
            var given = new MemberState(row.Given, row.GivenExtras);
            var keys = _targets.ConvertAll(target => target.Key);
            _givenKeys.UnionWith(keys.Where(key => (Show(given, key) ?? HouseholdOf(row, key)) is not null));
            _rows.Add(new(row.Line, row.Outcome, keys.ConvertAll(key => Shorten(Show(row.After, key) ?? HouseholdOf(row, key)))));
        }

        if (row.Outcome == RowOutcome.Updated)
        {
            RecordChanges(row);
        }
    }

    private static string? Shorten(string? text) =>
        text?.Length > ValueLength ? $"{string.Concat(text.EnumerateRunes().Take(ValueLength))}…" : text;

    private static string? HouseholdOf(PendingRow row, string key) =>
        key == ListTargets.Household && row.EntersHousehold ? row.Household!.Label ?? row.Household.Payer : null;

    private bool IsGiven(ImportColumn target) => _givenKeys.Contains(target.Key);

    private void RecordChanges(PendingRow row)
    {
        var (before, after) = (row.Before!, row.After);
        var changed = _targets.Where(target => row.EntersHousehold || !Equals(ValueOf(before, target.Key), ValueOf(after, target.Key)));
        foreach (var target in changed)
        {
            var (old, now) = (Show(before, target.Key), Show(after, target.Key) ?? HouseholdOf(row, target.Key));
            if (old != now)
            {
                log.AddChange(translator[target.Label], new(row.Line, before.Data.DisplayName, old, now));
            }
        }
    }

    private string? Show(MemberState member, string key) => TypedText.Line(translator[Values.Show(ValueOf(member, key))]);

    private object? ValueOf(MemberState member, string key) => key switch
    {
        ImportTargets.Groups => GroupNames.Join(plan.List.Groups.NamesOf(member.Data.GroupIds)),
        "country" => member.Data.Country is { } code ? Countries.NameOf(code, Languages.Current) : null,
        _ when MemberField.All.FirstOrDefault(field => field.Key == key) is { } field => field.Read(member.Data),
        _ when Fields.FirstOrDefault(field => field.Key == key) is { } field =>
            member.Data.CustomValues.TryGetValue(field.Id, out var text) ? CustomValue.Typed(text, field.Type) : null,
        _ => member.Extras.TryGetValue(key, out var value) ? modules.Show(key, value) : null,
    };
}
