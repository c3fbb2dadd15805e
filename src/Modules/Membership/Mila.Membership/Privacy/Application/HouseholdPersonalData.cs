using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Privacy.Application;

/// <summary>A contact's own record, and the households that a person is in or pays for.</summary>
internal sealed class HouseholdPersonalData(MembershipDbContext database, HouseholdRegister register, AddresseeReader addressees)
    : IPersonalData
{
    public int Order => 5;

    // The others in the household are not the person's data.
    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var contacts = await database.Contacts.AsNoTracking().Where(contact => contact.Id == person.Id).ToListAsync(cancellation);
        var households = await register.Involving([person.Id]).AsNoTracking().OrderBy(each => each.Name).ToListAsync(cancellation);
        DataSection[] sections =
        [
            DataSection.Of("contact", Phrase.Of("Personal data"), contacts, contact =>
                [.. ContactField.All.Select(field => new Fact(field.Key, field.Label, field.Read(contact.Details)))]),
            DataSection.Of("households", Phrase.Of("Households"), households, household =>
                [
                    new("name", Phrase.Of("Name"), household.Name),
                    new("role", Phrase.Of("Role"), household.Links.FirstOrDefault(link => link.MemberId == person.Id)?.Role.Label()),
                    new("is_payer", Phrase.Of("Payer"), household.PayerId == person.Id),
                ]),
        ];
        return [.. sections.Where(section => section.Records.Count > 0)];
    }

    // A household would tell who an erased member was, so they leave it. An erased payer stays until another is chosen.
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        foreach (var household in await register.Involving([person.Id]).ToListAsync(cancellation))
        {
            List<HouseholdMember> remaining = [.. household.Data.Members.Where(member => member.MemberId != person.Id)];
            if (remaining.Count == 0)
            {
                household.Dissolve();
                database.Remove(household);
                continue;
            }

            var others = await addressees.LoadAsync(remaining.Select(member => member.MemberId), cancellation);
            var name = NamesOnly(person, household.Name, others.Values) ? others[remaining[0].MemberId].Name : household.Name;
            household.Change(household.Data with { Name = name, Members = remaining });
        }
    }

    /// <summary>Whether the household's name holds a name of the person that none of the others bears.</summary>
    private static bool NamesOnly(Person person, string householdName, IReadOnlyCollection<Addressee> others) =>
        new[] { person.FirstName, person.LastName, person.Email }.OfType<string>().Any(name =>
            householdName.Contains(name, StringComparison.OrdinalIgnoreCase)
            && !others.Any(other => other.Name.Contains(name, StringComparison.OrdinalIgnoreCase)));
}
