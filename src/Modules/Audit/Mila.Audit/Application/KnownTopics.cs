using Mila.Audit.Domain;
using Mila.SharedKernel.History;

namespace Mila.Audit.Application;

/// <summary>The topics that the modules declare.</summary>
internal sealed class KnownTopics(IEnumerable<IHistorySource> sources)
{
    public IReadOnlyList<HistoryTopic> All { get; } = [.. sources.SelectMany(source => source.Topics).OrderBy(topic => topic.Order)];

    public IEnumerable<HistoryTopic> ReadableBy(Actor actor) =>
        All.Where(topic => topic.IsAboutMoney || actor.May(HistoryPermissions.Manage));

    public HistoryTopic? Find(string? key) =>
        All.FirstOrDefault(topic => string.Equals(topic.Key, key?.Trim(), StringComparison.OrdinalIgnoreCase));

    public bool NamesActorOf(Entry entry) => entry.ActorKind != ActorKind.Anonymous || (Find(entry.Topic)?.NamesAnonymousActor ?? true);
}
