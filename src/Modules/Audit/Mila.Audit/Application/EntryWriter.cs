using System.Globalization;
using System.Text;
using Mila.Audit.Domain;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Audit.Application;

/// <summary>Writes entries in the running transaction, one or thousands by the same <c>COPY</c>.</summary>
internal sealed class EntryWriter(AuditDbContext database, ActorContext actors, Translator translator, TimeProvider time)
{
    private readonly StringBuilder _lines = new();

    public Task WriteAsync(IEnumerable<HistoryEntry> entries, CancellationToken cancellation)
    {
        var (actor, now) = (actors.Initiator!, time.GetUtcNow());
        return database.CopyAsync([.. entries.Select(entry => ToEntry(entry, actor, now))], cancellation);
    }

    private Entry ToEntry(HistoryEntry entry, Actor actor, DateTimeOffset now) => new(
        Ids.Next(),
        now,
        actor.Kind,
        actor.Name,
        actor.UserId,
        entry.Topic.Key,
        entry.SubjectId,
        Say(Languages.English, entry.What),
        Say(Languages.German, entry.What),
        Describe(Languages.English, entry.Changes),
        Describe(Languages.German, entry.Changes))
    {
        MentionedIds = entry.Mentions.Count == 0 ? null : [.. entry.Mentions.Select(mention => mention.Id)],
        MentionedAs = entry.Mentions.Count == 0 ? null : [.. entry.Mentions.Select(mention => mention.Name)],
    };

    private string? Describe(CultureInfo language, IReadOnlyList<Change> changes)
    {
        _lines.Clear();
        foreach (var (label, before, after) in changes.Where(change => !Equals(change.Before ?? "", change.After ?? "")))
        {
            // Compared once more in words, since two phrases that say the same are not equal.
            var (was, now) = (before is null or "" ? null : Say(language, before), Say(language, after));
            if (was != now)
            {
                _lines.Append(Say(language, label)).Append(": ").Append(was).Append(was is null ? "" : " → ").Append(now).Append('\n');
            }
        }

        return _lines.Length == 0 ? null : _lines.ToString(0, _lines.Length - 1);
    }

    private string Say(CultureInfo language, object? value) => value switch
    {
        null or "" => "–",
        string text => text,
        _ => translator.In(language, Values.Show(value)),
    };
}
