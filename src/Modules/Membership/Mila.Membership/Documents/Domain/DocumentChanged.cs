namespace Mila.Membership.Documents.Domain;

/// <summary>A document was added (no <paramref name="Before"/>), changed, or deleted (no <paramref name="After"/>).</summary>
internal sealed record DocumentChanged(DocumentKind Kind, Guid? OwnerId, DocumentState? Before, DocumentState? After) : IDomainEvent;

internal sealed record DocumentState(string Name, bool IsShared);
