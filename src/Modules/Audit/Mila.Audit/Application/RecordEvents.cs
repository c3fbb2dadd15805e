using MediatR;
using Mila.SharedKernel.History;

namespace Mila.Audit.Application;

/// <summary>Feeds on events and not on EF's change tracker, which sees neither bulk writes nor what a change meant.</summary>
internal sealed class RecordEvents(IEnumerable<IHistorySource> sources, EntryWriter writer) : INotificationHandler<EventRound>
{
    public async Task Handle(EventRound notification, CancellationToken cancellationToken)
    {
        List<HistoryEntry> entries = [];
        foreach (var domainEvent in notification.Events)
        {
            foreach (var source in sources)
            {
                if (await source.DescribeAsync(domainEvent, cancellationToken) is { } entry)
                {
                    entries.Add(entry);
                    entries.AddRange(entry.OtherSubjectIds.Select(id => entry with { SubjectId = id }));
                }
            }
        }

        await writer.WriteAsync(entries, cancellationToken);
    }
}
