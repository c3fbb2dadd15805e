using System.Buffers;
using System.Text.RegularExpressions;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Group = Mila.Membership.Register.Domain.Group;

namespace Mila.Membership.Import.Application;

/// <summary>The groups that a file names. An unknown one is created once a valid row needs it.</summary>
internal sealed partial class ImportGroups(IReadOnlyList<Group> existing, ImportSession session, bool isExport)
{
    // More is a column of something else, mapped by mistake.
    private const int MaxNew = 500;

    private static readonly SearchValues<char> Separators = SearchValues.Create(",;|/+ ");

    private readonly Dictionary<string, Group> _byName = existing.ToDictionary(group => group.NameKey);
    private readonly Dictionary<string, Group> _bySpelling =
        existing.DistinctBy(group => KeyOf(group.Name)).ToDictionary(group => KeyOf(group.Name));

    private readonly Dictionary<Guid, Group> _byId = existing.ToDictionary(group => group.Id);
    private readonly HashSet<Guid> _stored = [.. existing.Select(group => group.Id)];
    private readonly HashSet<Guid> _named = [];
    private readonly HashSet<Guid> _statuses = [];

    public IEnumerable<Guid> Created => _stored.Except(existing.Select(group => group.Id));

    /// <summary>The same for "Fußball", "Fussball" and "Fuß-Ball".</summary>
    public static string KeyOf(string name) => string.Concat(Folding.SpellOut(name).Where(each => each is not (' ' or '-' or '.')));

    public IEnumerable<string> NamesOf(IEnumerable<Guid> ids) => ids.Select(id => _byId[id].Name).Order();

    /// <summary>An empty cell leaves alone, and so does a file whatever it nowhere names.</summary>
    public IEnumerable<Guid> SpokenOfBy(PendingRow row) =>
        (row.Given.GroupIds.Any(_named.Contains) ? _named : []).Concat(row.HasStatus ? _statuses : []);

    public List<Guid> Find(string cell, List<Error> errors) => FindAll(NamesIn(cell), _named, errors);

    public List<Guid> FindOne(string name, List<Error> errors) => FindAll([name], _named, errors);

    public List<Guid> FindStatus(string name, List<Error> errors) => FindAll([name], _statuses, errors);

    /// <summary>Those of the groups that have yet to be stored. From now on they count as stored.</summary>
    public List<Group> TakeNew(IEnumerable<Guid> ids) => [.. ids.Where(_stored.Add).Select(id => _byId[id])];

    private List<Guid> FindAll(IEnumerable<string> names, HashSet<Guid> found, List<Error> errors)
    {
        var groups = names.Select(FindOrMake).ToList();
        errors.AddRange(groups.SelectMany(group => group.Errors));
        List<Guid> ids = [.. groups.Where(group => !group.Failed).Select(group => group.Value.Id).Distinct()];
        found.UnionWith(ids);
        return ids;
    }

    private IEnumerable<string> NamesIn(string cell)
    {
        if (isExport)
        {
            return GroupNames.Split(cell);
        }

        return IsGroup(cell)
            ? [cell]
            : GroupNames.Split(cell).SelectMany(name => PartsOf(name, cell)).Where(name => !ListWords.IsNoValue(name));
    }

    private string[] PartsOf(string name, string cell)
    {
        var isSeveral = Joint().IsMatch(name) && !IsGroup(name) && !cell.Contains($"\"{name}\"", StringComparison.Ordinal)
            && session.IsYes(ImportQuestions.SplitGroups(name));
        return isSeveral ? Joint().Split(name) : [name];
    }

    // Only what the club had counts, so that both passes over the file split alike.
    private bool IsGroup(string name) =>
        name.AsSpan().ContainsAny(Separators) && _bySpelling.TryGetValue(KeyOf(name), out var group) && existing.Contains(group);

    private Result<Group> FindOrMake(string name)
    {
        if (_byName.TryGetValue(Naming.KeyOf(name), out var known) || (!isExport && _bySpelling.TryGetValue(KeyOf(name), out known)))
        {
            return known;
        }

        var group = _byId.Count - existing.Count < MaxNew
            ? Group.Create(name, null, _byId.Values)
            : Error.Invalid(
                null, "too_many_groups", Phrase.Of("One import creates {0} groups at most. Check that this column holds groups.", MaxNew));
        if (group.Errors is [var fault, ..])
        {
            return Error.Invalid(ImportTargets.Groups, fault.Code, Phrase.Of("“{0}” cannot become a group. {1}", name, fault.Message));
        }

        _byName[group.Value.NameKey] = group.Value;
        _bySpelling.TryAdd(KeyOf(name), group.Value);
        _byId[group.Value.Id] = group.Value;
        return group;
    }

    // "Eltern- und Kind-Turnen", "Fit 50+" and "U12/13" are one name each.
    [GeneratedRegex(@"(?<=[\p{L}0-9.)])(?: ?[/+] ?| und | u\. | and )(?=\p{L}{2}|\p{L}[0-9])")]
    private static partial Regex Joint();
}
