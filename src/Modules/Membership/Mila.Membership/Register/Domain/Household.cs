namespace Mila.Membership.Register.Domain;

/// <summary>Members for whom one payer is asked. <see cref="HouseholdRules"/> checks its data against the other households.</summary>
internal sealed class Household : Aggregate
{
    private readonly List<HouseholdLink> _links = [];

    private Household()
    {
    }

    public Guid Id { get; private init; }

    public string Name { get; private set; } = "";

    /// <summary>A member or a contact.</summary>
    public Guid PayerId { get; private set; }

    public int Version { get; private set; }

    public IReadOnlyList<HouseholdLink> Links => _links;

    public HouseholdData Data =>
        new(Name, PayerId, [.. _links.OrderBy(link => link.Position).Select(link => new HouseholdMember(link.MemberId, link.Role))]);

    public static Household Form(HouseholdData data)
    {
        var household = new Household { Id = Ids.Next() };
        household.Take(data);
        household.Raise(new HouseholdChanged(household.Id, null, data));
        return household;
    }

    public void Change(HouseholdData data, bool isCorrection = false)
    {
        var before = Data;
        if (before.Name == data.Name && before.PayerId == data.PayerId && before.Members.ToHashSet().SetEquals(data.Members))
        {
            return;
        }

        Take(data);
        Raise(new HouseholdChanged(Id, before, data) { IsCorrection = isCorrection });
    }

    public void Dissolve() => Raise(new HouseholdChanged(Id, Data, null));

    private void Take(HouseholdData data)
    {
        Name = data.Name;
        PayerId = data.PayerId;
        _links.RemoveAll(link => data.Members.All(member => member.MemberId != link.MemberId));
        foreach (var (position, member) in data.Members.Index())
        {
            var link = _links.Find(link => link.MemberId == member.MemberId);
            if (link is null)
            {
                link = new() { MemberId = member.MemberId, HouseholdId = Id };
                _links.Add(link);
            }

            link.Role = member.Role;
            link.Position = position;
        }

        Version++;
    }
}

internal sealed class HouseholdLink : IRowOfMember
{
    public required Guid MemberId { get; init; }

    public required Guid HouseholdId { get; init; }

    public HouseholdRole Role { get; set; }

    /// <summary>Members are listed as they were given.</summary>
    public int Position { get; set; }
}
