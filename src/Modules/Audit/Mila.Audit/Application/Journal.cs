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
    public Task WriteAsync(IEnumerable<Happening> happenings, CancellationToken cancellation)
    {
        var (actor, now) = (actors.Initiator!, time.GetUtcNow());
        return database.CopyAsync([.. happenings.Select(happening => ToEntry(happening, actor, now))], cancellation);
    }

    private static Phrase Describe(Change change) => change.Before is null or ""
        ? new("{0}: {1}", [change.Label, Show(change.After)])
        : new("{0}: {1} → {2}", [change.Label, Show(change.Before), Show(change.After)]);

    private static Phrase Show(object? value) => Values.Show(value is null or "" ? "–" : value);

    private Entry ToEntry(Happening happening, Actor actor, DateTimeOffset now)
    {
        List<Phrase> lines = [.. happening.Changes.Where(change => !Equals(change.Before, change.After)).Select(Describe)];
        var changes = lines.Count == 0 ? null : Phrase.Join("\n", lines);
        return new(
            Ids.Next(),
            now,
            actor.Kind,
            actor.Name,
            actor.UserId,
            happening.Topic,
            happening.SubjectId,
            translator.In(Languages.English, happening.What),
            translator.In(Languages.German, happening.What),
            changes is null ? null : translator.In(Languages.English, changes),
            changes is null ? null : translator.In(Languages.German, changes));
    }
}
