using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>The entries that need a category, those that are alike together, and oldest first.</summary>
internal sealed record ListUnfiled(Paging Paging) : IQuery<Paged<UnfiledGroup>>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed record UnfiledGroup(IReadOnlyList<UnfiledEntry> Entries, Proposal? Proposal);

/// <param name="Amount">What of it has no category.</param>
internal sealed record UnfiledEntry(
    Guid Id, DateOnly Date, decimal Amount, string? Party, Phrase Words, Guid? WaitingLineId, bool MayBeFee);

internal sealed class ListUnfiledHandler(BookkeepingDbContext database, BookStore store, ProposalReader reader)
    : IHandler<ListUnfiled, Paged<UnfiledGroup>>
{
    // Each has a field in the form, and a form has a thousand at most.
    private const int MaxInGroup = 500;

    public async Task<Result<Paged<UnfiledGroup>>> Handle(ListUnfiled request, CancellationToken cancellationToken)
    {
        await store.CalendarAsync(cancellationToken);
        var unfiled = await database.Entries.AsNoTracking().NeedingCategory()
            .OrderBy(entry => entry.Date)
            .ThenBy(entry => entry.Number)
            .Select(entry => new { Entry = entry, Amount = entry.Parts.Where(part => part.CategoryId == null).Sum(part => part.Amount) })
            .ToListAsync(cancellationToken);
        var proposals = await reader.LoadAsync(unfiled.ConvertAll(each => each.Entry.Resemblance), cancellationToken);
        var groups = unfiled
            .Select(each => (each.Entry, each.Amount, Proposal: proposals.For(each.Entry)))
            .GroupBy(each => KeyOf(each.Entry, each.Proposal))
            .SelectMany(alike => alike.Chunk(MaxInGroup))
            .ToList();
        var paging = request.Paging.Within(groups.Count);
        var shown = groups.Skip(paging.Offset).Take(paging.PageSize)
            .Select(alike => new UnfiledGroup([.. alike.Select(each => Show(each.Entry, each.Amount))], alike[0].Proposal));
        return new Paged<UnfiledGroup>([.. shown], paging, groups.Count);
    }

    // Without a proposal, the same party with other words may be something else. What may be a fee is decided one by one.
    private static (Guid? Alone, Resemblance, Filing?) KeyOf(Entry entry, Proposal? proposal)
    {
        var isAlone = entry.MayBeFee || entry.CorrectsId is not null || (entry.PartyKey ?? entry.WordsKey) is null;
        var resemblance = proposal?.Reason switch
        {
            ProposalReason.SameWords => entry.Resemblance with { PartyKey = null },
            not null when entry.PartyKey is not null => entry.Resemblance with { WordsKey = null },
            _ => entry.Resemblance,
        };
        return (isAlone ? entry.Id : null, resemblance, proposal?.Filing);
    }

    private static UnfiledEntry Show(Entry entry, decimal amount) =>
        new(entry.Id, entry.Date, amount, entry.Party, entry.Words, entry.WaitingLineId, entry.MayBeFee);
}
