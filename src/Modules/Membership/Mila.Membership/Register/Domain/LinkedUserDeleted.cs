namespace Mila.Membership.Register.Domain;

internal sealed record LinkedUserDeleted(Guid MemberId, Guid UserId) : IDomainEvent;
