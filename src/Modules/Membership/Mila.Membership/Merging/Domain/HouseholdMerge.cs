namespace Mila.Membership.Merging.Domain;

/// <summary>The one who stays takes the other's place in a household, and pays for those that the other paid for.</summary>
internal sealed class HouseholdMerge(Guid keptId, Guid goneId)
{
    /// <param name="households">Those that either is in or pays for.</param>
    public Error? ObjectionTo(IEnumerable<HouseholdData> households)
    {
        var after = households.Select(Apply).ToList();
        var own = after.FindAll(household => household.Members.Any(member => member.MemberId == keptId));
        if (own is [var one, var other])
        {
            return MergeErrors.TwoHouseholds(one.Name, other.Name);
        }

        if (own is [var only] && only.PayerId != keptId && after.Find(household => household.PayerId == keptId) is { } paid)
        {
            return MergeErrors.PaysAndIsPaidFor(paid.Name, only.Name);
        }

        return null;
    }

    public HouseholdData Apply(HouseholdData household)
    {
        var holdsKept = household.Members.Any(member => member.MemberId == keptId);
        var members = household.Members
            .Where(member => member.MemberId != goneId || !holdsKept)
            .Select(member => member.MemberId == goneId ? member with { MemberId = keptId } : member);
        return household with { PayerId = household.PayerId == goneId ? keptId : household.PayerId, Members = [.. members] };
    }
}
