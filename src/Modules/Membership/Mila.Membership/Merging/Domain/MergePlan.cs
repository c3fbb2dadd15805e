using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Domain;

/// <summary>What a merge of two members comes to in the register. It changes nothing.</summary>
internal sealed class MergePlan
{
    private readonly Member _kept;
    private readonly Member _gone;
    private readonly MemberComparison _comparison;
    private readonly DateOnly _today;

    public MergePlan(Member kept, Member gone, IReadOnlyList<CustomField> fields, DateOnly today)
    {
        _kept = kept;
        _gone = gone;
        _today = today;
        Kept = new(kept.Id, kept.DataOn(today));
        Gone = new(gone.Id, gone.DataOn(today));
        LinkedEmail = new[] { kept, gone }.FirstOrDefault(member => member.UserId is not null)?.Email;
        _comparison = new(Kept.Data, Gone.Data, fields, LinkedEmail);
        Kept = Kept with { IsEarlierMembership = ReferenceEquals(_comparison.Earlier, Kept.Data) };
        Gone = Gone with { IsEarlierMembership = ReferenceEquals(_comparison.Earlier, Gone.Data) };
    }

    public MergingMember Kept { get; }

    public MergingMember Gone { get; }

    public string? LinkedEmail { get; }

    /// <summary>Changes whenever one of the two does.</summary>
    public string Stamp => $"{_kept.Version}.{_gone.Version}";

    public List<MergeQuestion> Questions() => _comparison.Questions();

    public Error? Objection(bool mayMoveLink)
    {
        if (_kept.IsErased || _gone.IsErased)
        {
            return MergeErrors.Erased;
        }

        if (_gone.UserId is null)
        {
            return null;
        }

        if (_kept.UserId is not null)
        {
            return MergeErrors.TwoUsers;
        }

        return mayMoveLink ? null : MergeErrors.LinkNeedsAdmin;
    }

    public MembersMerged Decide(IReadOnlyList<string> takenFromGone)
    {
        var after = _comparison.Merge(takenFromGone);
        var keepsBreak = _comparison.KeepsBreak(takenFromGone);
        var (kept, gone) = (WithLimits(Kept, after, keepsBreak), WithLimits(Gone, after, keepsBreak));
        return new(kept, gone, after)
        {
            TakenFromGone = takenFromGone,
            Places = PlaceUnion.Of(kept.Id, [.. PlacesOf(_kept, kept), .. PlacesOf(_gone, gone)]),
        };
    }

    private static IEnumerable<GroupPlace> PlacesOf(Member member, MergingMember limits) => member.Groups.Select(link =>
    {
        var since = link.Since ?? limits.Since;
        var until = limits.Until is { } left ? Dates.Later(Dates.Earlier(left, link.Until), since) : link.Until;
        return link.Place with { Since = since, Until = until };
    });

    // Without them, a group that one of the two was in for a year would count for the whole merged membership.
    private MergingMember WithLimits(MergingMember member, MemberData after, bool keepsBreak)
    {
        var (joined, left) = (member.Data.JoinDate, member.Data.ExitDate);
        return member with
        {
            IsEarlierMembership = member.IsEarlierMembership && keepsBreak,
            Since = keepsBreak || joined > after.JoinDate ? joined : null,
            Until = left < Dates.Earlier(_today, after.ExitDate) ? left : null,
        };
    }
}
