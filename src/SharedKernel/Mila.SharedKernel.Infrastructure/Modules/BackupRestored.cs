namespace Mila.SharedKernel.Infrastructure.Modules;

public sealed record BackupRestored(DateTimeOffset MadeAt, string Release) : IDomainEvent;
