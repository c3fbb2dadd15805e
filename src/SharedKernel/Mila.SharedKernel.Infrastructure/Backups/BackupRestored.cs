namespace Mila.SharedKernel.Infrastructure.Backups;

public sealed record BackupRestored(DateTimeOffset MadeAt, string Release) : IDomainEvent;
