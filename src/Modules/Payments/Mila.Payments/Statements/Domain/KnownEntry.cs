namespace Mila.Payments.Statements.Domain;

/// <summary>That an entry has been imported: a one-way hash of what it said, and the bank's own reference if it gave one.</summary>
internal sealed record KnownEntry(Guid Id, string Fingerprint, string? BankReference);
