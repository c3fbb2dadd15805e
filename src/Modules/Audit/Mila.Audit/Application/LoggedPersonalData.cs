using Microsoft.EntityFrameworkCore;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;

namespace Mila.Audit.Application;

/// <summary>Erases on the last event, because the other modules' erasing writes entries of its own.</summary>
internal sealed class LoggedPersonalData(AuditDbContext database, LooseMentions loose) : IPersonalData, IEventHandler<PersonErased>
{
    public int Order => 100;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var ids = person.Ids;
        var entries = await database.Entries.AsNoTracking()
            .Where(entry => ids.Contains(entry.SubjectId!.Value)).OrderBy(entry => entry.Id).ToListAsync(cancellation);
        return
        [
            DataSection.Of("history", Phrase.Of("History"), entries, entry =>
            [
                new("at", Phrase.Of("Time"), entry.At),
                new("what", Phrase.Of("What happened"), entry.What),
                new("changes", Phrase.Of("Values"), withStaffNotes ? entry.Changes : null),
            ]),
        ];
    }

    public async Task Handle(EventBatch<PersonErased> notification, CancellationToken cancellationToken)
    {
        foreach (var person in notification.Events.Select(erased => erased.Person))
        {
            await database.ForgetAsync(person.Ids, cancellationToken);
            await database.BlankMentionsAsync(person, cancellationToken);
            await loose.SweepAsync(
                database, person, "audit.entries", ["actor", "english", "german", "english_changes", "german_changes"], cancellationToken);
        }
    }
}
