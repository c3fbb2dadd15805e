using Mila.Membership.Register.Domain;

namespace Mila.Membership.Import.Application;

/// <summary>The groups that a file names. An unknown one is created once a valid row needs it.</summary>
internal sealed class ImportGroups(IReadOnlyList<Group> existing)
{
    // More is a column of something else, mapped by mistake.
    private const int MaxNew = 500;

    private readonly Dictionary<string, Group> _byName = existing.ToDictionary(group => group.NameKey);
    private readonly Dictionary<Guid, Group> _byId = existing.ToDictionary(group => group.Id);
    private readonly HashSet<Guid> _stored = [.. existing.Select(group => group.Id)];

    public IEnumerable<Guid> Created => _stored.Except(existing.Select(group => group.Id));

    public IEnumerable<string> NamesOf(IEnumerable<Guid> ids) => ids.Select(id => _byId[id].Name).Order();

    public List<Guid> Find(string cell, List<Error> errors)
    {
        var groups = GroupNames.Split(cell).Select(FindOrMake).ToList();
        errors.AddRange(groups.SelectMany(group => group.Errors));
        return [.. groups.Where(group => !group.Failed).Select(group => group.Value.Id).Distinct()];
    }

    /// <summary>Those of the groups that have yet to be stored. From now on they count as stored.</summary>
    public List<Group> TakeNew(IEnumerable<Guid> ids) => [.. ids.Where(_stored.Add).Select(id => _byId[id])];

    private Result<Group> FindOrMake(string name)
    {
        if (_byName.TryGetValue(Naming.KeyOf(name), out var known))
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
        _byId[group.Value.Id] = group.Value;
        return group;
    }
}
