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
internal sealed class Journal(AuditDbContext database, ActorContext actors, Translator translator, TimeProvider time)
{
    private readonly StringBuilder _lines = new();

    public Task WriteAsync(IEnumerable<Happening> happenings, CancellationToken cancellation)
    {
        var (actor, now) = (actors.Initiator!, time.GetUtcNow());
        return database.CopyAsync([.. happenings.Select(happening => ToEntry(happening, actor, now))], cancellation);
    }

    private Entry ToEntry(Happening happening, Actor actor, DateTimeOffset now) => new(
        Ids.Next(),
        now,
        actor.Kind,
        actor.Name,
        actor.UserId,
        happening.Topic,
        happening.SubjectId,
        Say(Languages.English, happening.What),
        Say(Languages.German, happening.What),
        Describe(Languages.English, happening.Changes),
        Describe(Languages.German, happening.Changes));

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
