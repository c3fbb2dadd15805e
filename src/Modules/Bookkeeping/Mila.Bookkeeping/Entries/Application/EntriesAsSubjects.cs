using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.History;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed class EntriesAsSubjects(BookkeepingDbContext database, ActorContext actors, Translator translator) : IHistorySubjects
{
    public async Task<IReadOnlyList<Subject>> NameAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        if (!actors.May(BookPermissions.Read))
        {
            return [];
        }

        var entries = await database.Entries.Where(entry => ids.Contains(entry.Id))
            .Select(entry => new { entry.Id, entry.Number })
            .ToListAsync(cancellation);
        return entries.ConvertAll(entry =>
            new Subject(entry.Id, translator[Phrase.Of("Entry no. {0}", $"{entry.Number}")], $"/books/entries/{entry.Id}"));
    }

    // The number stands in the words of each line, where the log's own search finds it.
    public Task<IReadOnlyList<Guid>> SearchAsync(string pattern, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Guid>>([]);
}
