using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Domain;

/// <summary>Which rows of a list belong together. It is told of every row before it is asked about any.</summary>
internal sealed class ListedHouseholds(DateOnly today, bool isExport)
{
    private readonly Dictionary<string, int> _sizes = [];
    private readonly Dictionary<string, int> _labels = [];

    public void Note(PendingRow row)
    {
        if (ListedKeyOf(row) is not { } key)
        {
            return;
        }

        _sizes[key] = _sizes.GetValueOrDefault(key) + 1;
        if (row.Household!.Label is { } label)
        {
            _labels[Folding.SpellOut(label)] = _labels.GetValueOrDefault(Folding.SpellOut(label)) + 1;
        }
    }

    /// <summary>The row's household, unless all it would hold is one member who pays for themself.</summary>
    public string? KeyOf(PendingRow row) => ListedKeyOf(row) is { } key && (!IsAlone(row) || NamesPayer(row)) ? key : null;

    public bool IsAlone(PendingRow row) => ListedKeyOf(row) is { } key && _sizes.GetValueOrDefault(key) <= 1;

    /// <summary>The row is alone in its household, though the others may stand at another address, or be members already.</summary>
    public bool MissesOthers(PendingRow row, bool clubHasMembers) => row.Household is { Label: { } label, Payer: null } && IsAlone(row)
        && (clubHasMembers || _labels.GetValueOrDefault(Folding.SpellOut(label)) > 1);

    private bool NamesPayer(PendingRow row) => row.Household!.Payer is not null && (isExport || !row.Household.IsPaidBy(row.Given));

    private string? ListedKeyOf(PendingRow row)
    {
        var hasLeft = row.LeftBy is not null || row.Given.ExitDate < today;
        return hasLeft && !isExport ? null : row.Household?.KeyFor(row.Given, isExport);
    }
}
