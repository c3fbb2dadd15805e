using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

/// <summary>What merges have left of a person's other records, and that they were told apart from someone else.</summary>
internal sealed class MergedPersonalData(MembershipDbContext database) : IPersonalData
{
    public int Order => 6;

    // Who the similar member is, is not the person's data.
    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var aliases = await AliasesOf(person).OrderBy(alias => alias.MergedOn).ToListAsync(cancellation);
        var pairs = await PairsOf(person).OrderBy(pair => pair.MarkedOn).ToListAsync(cancellation);
        DataSection[] sections =
        [
            DataSection.Of("merged_members", Phrase.Of("Merged member"), aliases, alias =>
            [
                new("merged_on", Phrase.Of("Date"), alias.MergedOn),
                new("member_number", Phrase.Of("Member number"), alias.MemberNumber),
                new("first_name", Phrase.Of("First name"), alias.FirstName),
                new("last_name", Phrase.Of("Last name"), alias.LastName),
                new("email", Phrase.Of("E-mail"), alias.Email),
            ]),
            DataSection.Of("not_duplicates", Phrase.Of("Marked as not the same person as a similar member"), pairs, pair =>
                [new("marked_on", Phrase.Of("Date"), pair.MarkedOn)]),
        ];
        return [.. sections.Where(section => section.Records.Count > 0)];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await AliasesOf(person).ExecuteDeleteAsync(cancellation);
        await PairsOf(person).ExecuteDeleteAsync(cancellation);
    }

    private IQueryable<MemberAlias> AliasesOf(Person person) =>
        database.Set<MemberAlias>().AsNoTracking().Where(alias => alias.MemberId == person.Id);

    private IQueryable<DistinctPair> PairsOf(Person person) =>
        database.Set<DistinctPair>().AsNoTracking().Where(pair => pair.FirstId == person.Id || pair.SecondId == person.Id);
}
