namespace Mila.Membership.Contracts;

/// <summary>
/// Two members were one person. All that a module holds on the one who goes passes to the one who stays, or the module refuses with a
/// <see cref="RuleViolationException"/>. No <see cref="MemberDeleted"/> and no <see cref="GroupPlaceChanged"/> is raised; the
/// <see cref="HouseholdChanged"/> and <see cref="MemberChanged"/> of the merge come after this.
/// </summary>
/// <param name="After">What the register says of the one who stays from now on.</param>
public sealed record MembersMerged(MergingMember Kept, MergingMember Gone, MemberData After) : IDomainEvent
{
    /// <summary>The keys of the <see cref="MergeQuestion"/>s that were decided for the one who goes.</summary>
    public IReadOnlyList<string> TakenFromGone { get; init; } = [];

    /// <summary>What has become of each place in a group that either had, by its earlier id.</summary>
    public IReadOnlyDictionary<Guid, GroupPlace> Places { get; init; } = new Dictionary<Guid, GroupPlace>();
}

/// <summary>One of the two, as they were before the merge.</summary>
public sealed record MergingMember(Guid Id, MemberData Data)
{
    /// <summary>Their time has become a membership before a rejoining.</summary>
    public bool IsEarlierMembership { get; init; }

    /// <summary>The first day of whatever they had "since joining". Null where that still means the same.</summary>
    public DateOnly? Since { get; init; }

    /// <summary>The last day of whatever ended with their exit. Null where it still does.</summary>
    public DateOnly? Until { get; init; }
}

/// <summary>Something of which two members have one each, and a merged member can have only one.</summary>
public sealed record MergeQuestion(string Key, Phrase Label, Phrase OfKept, Phrase OfGone)
{
    public bool ProposesGone { get; init; }
}

/// <summary>Asks which of a module's things is to stay. It checks no permission.</summary>
public interface IMergeQuestions : IExtension
{
    /// <summary>Only where the two differ.</summary>
    Task<IReadOnlyList<MergeQuestion>> AskAsync(MergingMember kept, MergingMember gone, CancellationToken cancellation);
}

/// <summary>The ids and numbers that merges have put out of use, which people may still quote.</summary>
public sealed record GetMemberAliases : IQuery<IReadOnlyList<FormerIdentity>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

/// <summary>Who a member that a merge has removed is today; null if nobody, or nobody within the actor's scope.</summary>
public sealed record FindMergedMember(Guid FormerId) : IQuery<Guid?>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.Read;
}

/// <param name="MemberId">Who they are today.</param>
public sealed record FormerIdentity(Guid Id, string MemberNumber, Guid MemberId);
