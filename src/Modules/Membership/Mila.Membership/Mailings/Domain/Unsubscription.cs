namespace Mila.Membership.Mailings.Domain;

/// <summary>A member wants no mailings but those about fees and meetings.</summary>
internal sealed record Unsubscription(Guid MemberId, DateTimeOffset At);

internal sealed record SubscriptionChanged(Guid MemberId, bool WantsNews) : IDomainEvent;
