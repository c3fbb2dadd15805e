using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;

namespace Mila.Bookkeeping.Entries.Application;

internal sealed class ProposalReader(BookkeepingDbContext database, BookStore store, ISender sender)
{
    /// <summary>With the precedents that can bear on these entries.</summary>
    public async Task<Proposals> LoadAsync(List<Resemblance> entries, CancellationToken cancellation)
    {
        long[] parties = [.. entries.Select(entry => entry.PartyKey).OfType<long>().Distinct()];
        long[] words = [.. entries.Select(entry => entry.WordsKey).OfType<long>().Distinct()];
        var precedents = await (
            from entry in database.Entries
            where parties.Contains(entry.PartyKey!.Value) || words.Contains(entry.WordsKey!.Value)
            where entry.CorrectsId == null && entry.CorrectedByNumber == null && entry.Parts.Count == 1
            from part in entry.Parts
            where part.Origin == PartOrigin.Hand && part.CategoryId != null
            orderby entry.Date, entry.Number
            select new { Resemblance = new Resemblance(entry.Amount < 0, entry.PartyKey, entry.WordsKey), entry.Party, Part = part })
            .AsNoTracking()
            .ToListAsync(cancellation);
        Guid[] personIds = [.. precedents.Select(each => each.Part.PersonId).OfType<Guid>().Distinct()];
        var people = personIds.Length == 0 ? [] : (await sender.Send(new GetAddressees(personIds), cancellation)).Value;
        var names = people.Where(person => !person.IsErased).ToDictionary(person => person.Id, person => person.Name);
        string? NameIn(string? party, Guid? personId) =>
            personId is { } id && names.TryGetValue(id, out var name) && Likeness.Bears(party, name) ? name : null;

        return new(
            precedents.Select(each => new Precedent(each.Resemblance, each.Part.Filing, NameIn(each.Party, each.Part.PersonId))),
            await store.CategoriesAsync(cancellation),
            await store.AccountsAsync(cancellation));
    }
}
