namespace Mila.MembershipFees.FeeTypes.Domain;

internal static class GroupFees
{
    /// <summary>The types that a group's members get. One that follows another of the same group is reached as its successor.</summary>
    public static List<FeeType> OfGroup(this IEnumerable<FeeType> all, Guid groupId)
    {
        var ofGroup = all.Where(type => type.Options.GroupId == groupId).ToList();
        return ofGroup.FindAll(type => !ofGroup.Exists(other => other != type && other.LeadsTo(type.Id, all)));
    }
}
