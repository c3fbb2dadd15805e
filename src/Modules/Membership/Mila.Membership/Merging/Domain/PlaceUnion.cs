namespace Mila.Membership.Merging.Domain;

/// <summary>Makes one member's places of two members' places: those in one group that overlap become one.</summary>
internal static class PlaceUnion
{
    /// <returns>What has become of each place, by its id.</returns>
    public static Dictionary<Guid, GroupPlace> Of(Guid memberId, IReadOnlyList<GroupPlace> places)
    {
        Dictionary<Guid, GroupPlace> united = [];
        foreach (var chain in places.GroupBy(place => place.GroupId).SelectMany(Chains))
        {
            var id = chain.Find(place => place.MemberId == memberId)?.Id ?? Ids.Next();
            var whole = new GroupPlace(id, memberId, chain[0].GroupId, chain[0].Since, chain.MaxBy(LastDayOf)!.Until);
            chain.ForEach(place => united[place.Id] = whole);
        }

        return united;
    }

    private static List<List<GroupPlace>> Chains(IEnumerable<GroupPlace> inOneGroup)
    {
        List<List<GroupPlace>> chains = [];
        foreach (var place in inOneGroup.OrderBy(FirstDayOf))
        {
            if (chains.Count == 0 || chains[^1].Max(LastDayOf) < FirstDayOf(place))
            {
                chains.Add([]);
            }

            chains[^1].Add(place);
        }

        return chains;
    }

    private static DateOnly FirstDayOf(GroupPlace place) => place.Since ?? DateOnly.MinValue;

    private static DateOnly LastDayOf(GroupPlace place) => place.Until ?? DateOnly.MaxValue;
}
