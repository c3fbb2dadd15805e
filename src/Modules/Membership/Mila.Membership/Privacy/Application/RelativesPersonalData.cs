using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

/// <summary>What join requests hold on someone who was named in them as the applicant's relative.</summary>
internal sealed class RelativesPersonalData(
    MembershipDbContext database, HouseholdRegister households, AddresseeReader addressees, LooseMentions loose) : IPersonalData
{
    /// <summary>Before the person leaves their household, by which their family's requests are known.</summary>
    public int Order => 4;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var found = (await FindAsync(person, cancellation)).FindAll(each => each.Request.Status == JoinStatus.Approved);
        var section = DataSection.Of("family_join_requests", Phrase.Of("Join requests"), found, each =>
            [
                new("created_at", Phrase.Of("Time"), each.Request.CreatedAt),
                new("privacy_text", Phrase.Of("Text agreed to"), each.Request.PrivacyText),
                .. each.Relative.Values.Where(answer => answer.Key != PersonAnswers.MemberIdKey)
                    .Select(answer => new Fact($"answers.{answer.Key}", Phrase.Verbatim(answer.Key), answer.Value)),
            ]);
        return found.Count == 0 ? [] : [section];
    }

    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        // What is not decided yet has only their name.
        var byIsTied = (await FindAsync(person, cancellation)).ToLookup(each => each.Request.Status == JoinStatus.Approved);
        loose.Count(person, byIsTied[false].Count());
        foreach (var (request, relative) in byIsTied[true].Concat(person.BlanksLooseMentions ? byIsTied[false] : []))
        {
            request.Forget(relative);
        }
    }

    // A name alone may be a stranger's, so an undecided request must also come from an address of the person's household.
    private async Task<List<(JoinRequest Request, PersonAnswers Relative)>> FindAsync(Person person, CancellationToken cancellation)
    {
        var (id, name) = (person.Id.ToString(), MemberData.NameOf(person.FirstName, person.LastName, null));
        var addresses = await FamilyAddressesAsync(person, cancellation);
        var requests = await database.Set<JoinRequest>()
            .FromSql($"SELECT * FROM membership.join_requests WHERE strpos(answers::text, {id}) > 0 OR lower(email) = ANY ({addresses})")
            .ToListAsync(cancellation);
        return
        [
            .. requests.SelectMany(request => request.Relatives, (request, relative) => (request, relative))
                .Where(each => each.relative[PersonAnswers.MemberIdKey] == id || (name.Length > 0 && each.relative.Name == name)),
        ];
    }

    private async Task<string[]> FamilyAddressesAsync(Person person, CancellationToken cancellation)
    {
        var involving = await households.Involving([person.Id]).AsNoTracking().ToListAsync(cancellation);
        var family = await addressees.LoadAsync(
            involving.SelectMany(household => household.Links.Select(link => link.MemberId).Append(household.PayerId)), cancellation);
        return [.. family.Values.Select(each => each.Email).Append(person.Email).OfType<string>().Select(EmailAddress.KeyOf)];
    }
}
