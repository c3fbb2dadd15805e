using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Domain;

/// <summary>What a merge has put out of use: the id of the one who went, and the number, name and address that were not chosen.</summary>
internal sealed record MemberAlias(
    Guid Id, Guid MemberId, string MemberNumber, string? FirstName, string? LastName, string? Email, DateOnly MergedOn) : IRowOfMember
{
    public static MemberAlias Of(MembersMerged merge, DateOnly today)
    {
        var (kept, gone, after) = (merge.Kept.Data, merge.Gone.Data, merge.After);
        var named = gone.FirstName == after.FirstName && gone.LastName == after.LastName ? kept : gone;
        return new(
            merge.Gone.Id,
            merge.Kept.Id,
            gone.MemberNumber == after.MemberNumber ? kept.MemberNumber! : gone.MemberNumber!,
            named.FirstName,
            named.LastName,
            gone.Email == after.Email ? kept.Email : gone.Email,
            today);
    }
}
