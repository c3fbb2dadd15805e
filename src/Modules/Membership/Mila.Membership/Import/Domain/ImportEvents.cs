namespace Mila.Membership.Import.Domain;

internal sealed record ImportFinished(int Created, int Updated, int Unchanged, int Rejected) : IDomainEvent;

internal sealed record ImportUndone(int Removed, int Restored, int LeftAlone) : IDomainEvent;
