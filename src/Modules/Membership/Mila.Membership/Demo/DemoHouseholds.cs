using MediatR;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Demo;

/// <summary>The families become households, and for some a grandmother pays. The last family is left as a suggestion.</summary>
internal sealed class DemoHouseholds(ISender sender, HouseholdRegister register) : IDemoData
{
    private const int MaxContacts = 20;

    public int Order => 25;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var families = (await sender.Send(new SuggestHouseholds(), cancellation)).Value.SkipLast(1);
        List<HouseholdData> households = [];
        var contacts = 0;
        foreach (var (index, family) in families.Index())
        {
            var isPaidByContact = (index % 6 == 0 && contacts < MaxContacts) || family.Payer.Role == HouseholdRole.Child;
            contacts += isPaidByContact ? 1 : 0;
            var payerId = isPaidByContact ? await AddGrandmotherAsync(family, cancellation) : family.Payer.Id;
            households.Add(family.Data with { Name = $"Familie {family.Data.Name}", PayerId = payerId });
        }

        await register.FormAsync(households, cancellation);
    }

    private async Task<Guid> AddGrandmotherAsync(HouseholdSuggestion family, CancellationToken cancellation)
    {
        var input = new ContactInput
        {
            FirstName = "Hannelore",
            LastName = family.Data.Name,
            Email = $"hannelore.{Naming.FreeSlug(family.Data.Name, [])}@example.org",
            Street = "Lindenallee",
            HouseNumber = "12",
            PostalCode = "01445",
            City = "Radebeul",
        };
        return (await sender.Send(new SaveContact(null, input), cancellation)).Value;
    }
}
