using Microsoft.EntityFrameworkCore;
using Mila.Audit.Infrastructure;
using Mila.SharedKernel.Privacy;

namespace Mila.Audit.Application;

internal static class EntryErasure
{
    /// <summary>What happened and when stays; the values go, and so does their name as the one who acted.</summary>
    public static async Task ForgetAsync(this AuditDbContext database, Guid[] ids, CancellationToken cancellation)
    {
        await database.Entries.Where(entry => ids.Contains(entry.SubjectId!.Value)).ExecuteUpdateAsync(
            set => set.SetProperty(entry => entry.EnglishChanges, (string?)null).SetProperty(entry => entry.GermanChanges, (string?)null),
            cancellation);
        await database.Entries.Where(entry => ids.Contains(entry.ActorId!.Value))
            .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.Actor, "…"), cancellation);
    }

    /// <summary>Other people's entries lose only the words that name the person.</summary>
    public static async Task BlankMentionsAsync(this AuditDbContext database, Person person, CancellationToken cancellation)
    {
        var naming = database.Entries.AsNoTracking().Where(entry => entry.MentionedIds!.Contains(person.Id));
        foreach (var entry in await naming.ToListAsync(cancellation))
        {
            var names = person.NamesIn(entry.MentionedIds!, entry.MentionedAs ?? []).ToList();
            database.Update(entry with
            {
                EnglishChanges = Person.Blanked(entry.EnglishChanges, names),
                GermanChanges = Person.Blanked(entry.GermanChanges, names),
                MentionedAs = entry.MentionedAs?.Select((name, index) => entry.MentionedIds![index] == person.Id ? "" : name).ToArray(),
            });
        }

        await database.SaveChangesAsync(cancellation);
        database.ChangeTracker.Clear();
    }
}
