using Mila.Membership.Documents.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Documents.Application;

internal sealed class DocumentHistorySource : IHistorySource
{
    private static readonly HistoryTopic Topic = new("documents", Phrase.Of("Documents"), 14);

    public IEnumerable<HistoryTopic> Topics => [Topic];

    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) =>
        new(domainEvent is DocumentChanged changed ? Describe(changed) : null);

    private static HistoryEntry Describe(DocumentChanged changed)
    {
        var (kind, ownerId, before, after) = changed;
        var what = (before, after) switch
        {
            (null, _) => Phrase.Of("Document added"),
            (_, null) => Phrase.Of("Document deleted"),
            _ => Phrase.Of("Document changed"),
        };
        var label = kind == DocumentKind.Mandate ? Phrase.Of("Document of the mandate") : Phrase.Of("Document");

        // Equal values are left out, and an entry about sharing must still say which document is meant.
        var name = new Change(label, before?.Name == after?.Name ? null : before?.Name, after?.Name);
        return new(Topic, ownerId, what, name, new(Phrase.Of("Shared"), before?.IsShared, after?.IsShared));
    }
}
