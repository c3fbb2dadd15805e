using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>Gives many entries one category. Where that is their proposal, they also take its sphere, department and donor.</summary>
/// <param name="CategoryId">Null takes their category away.</param>
/// <param name="Replaces">Else an entry that has been filed meanwhile is left as it is.</param>
/// <returns>How many have changed.</returns>
internal sealed record FileEntries(IReadOnlyList<Guid> Ids, Guid? CategoryId, bool Replaces = false) : ICommand<int>
{
    public Permission Permission => BookPermissions.Write;
}

internal sealed class FileEntriesHandler(BookkeepingDbContext database, BookStore store, ProposalReader reader, ISender sender)
    : IHandler<FileEntries, int>
{
    public async Task<Result<int>> Handle(FileEntries request, CancellationToken cancellationToken)
    {
        var calendar = await store.CalendarAsync(cancellationToken);
        var category = (await store.CategoriesAsync(cancellationToken)).Find(request.CategoryId);
        if (category is null && (request.CategoryId is not null || !request.Replaces))
        {
            return Error.Invalid(null, "no_category", Phrase.Of("Please choose a category."));
        }

        var entries = await database.EntriesWithParts.Where(entry => request.Ids.Contains(entry.Id)).ToListAsync(cancellationToken);
        if (entries.Count == 0)
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please tick at least one entry."));
        }

        entries.RemoveAll(entry => request.Replaces
            ? entry.Parts.All(part => part.CategoryId == request.CategoryId)
            : !entry.NeedsCategory);
        var proposals = await reader.LoadAsync(entries.ConvertAll(entry => entry.Resemblance), cancellationToken);
        foreach (var entry in entries)
        {
            var proposed = proposals.For(entry)?.Filing;
            var filing = category is null ? Filing.None : Filing.Under(category);
            var isProposed = proposed is not null && proposed.CategoryId == filing.CategoryId;
            var filed = entry.File(isProposed ? proposed! : filing, request.Replaces, calendar);
            if (filed.Failed)
            {
                return filed.Errors[0].About($"{entry.Number}") with { Field = null };
            }
        }

        return (await sender.SetFiledAsideAsync(entries, cancellationToken)).Map(_ => entries.Count);
    }
}
