namespace Mila.Membership.Privacy.Domain;

/// <summary>A user who was deleted while linked to a member. What the log and the mail hold of them is still that member's.</summary>
internal sealed record FormerUser(Guid UserId, Guid MemberId);
