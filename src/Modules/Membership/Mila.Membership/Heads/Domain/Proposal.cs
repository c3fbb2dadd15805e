namespace Mila.Membership.Heads.Domain;

internal enum ProposalStep
{
    Made,
    Withdrawn,
    Accepted,
    Declined,
}

/// <param name="MemberId">Whom the office has put into the group.</param>
internal sealed record ProposalChanged(Guid GroupId, ProposalStep Step, Guid? MemberId = null) : IDomainEvent;

/// <summary>
/// A head's wish to have someone in their group. A head cannot look up who is outside it, so this holds a name as typed, and is deleted
/// once the office has decided.
/// </summary>
/// <param name="Language">The head's, for the answer.</param>
internal sealed record Proposal(Guid Id, Guid GroupId, Guid UserId, string Name, string? Remark, DateOnly MadeOn, string Language)
{
    public const int MaxNameLength = 200;
    public const int MaxRemarkLength = 1000;
    public const int MaxOpenInGroup = 200;

    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("This proposal has been dealt with, or withdrawn."));
}
