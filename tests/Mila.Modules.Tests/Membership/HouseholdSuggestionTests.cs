using Mila.Membership.Contracts;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Membership;

public sealed class HouseholdSuggestionTests : ClubTest
{
    [Fact]
    public async Task A_family_at_one_address_is_suggested_with_roles_and_formed_once()
    {
        await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        var born = TestMembers.With(("born", "2015-03-01")).CustomFields;
        await Club.AddMemberAsync("Mia Roth", more: At("Hauptstr.") with { CustomFields = born });
        var mother = await Club.AddMemberAsync("Ilka Roth", more: At("Hauptstraße"));
        await Club.AddMemberAsync("Jan Roth", left: "2024-12-31", more: At("Hauptstraße"));

        var suggestion = Assert.Single(await Club.SendAsync(new SuggestHouseholds()));
        await Club.SendAsync(new FormSuggestedHouseholds([suggestion.Key]));

        var household = Assert.Single((await Club.SendAsync(new ListHouseholds(new()) { Text = "mia" })).Items);
        Assert.Equal(("Roth", mother), (household.Name, household.Payer.Id));
        Assert.Equal([HouseholdRole.Adult, HouseholdRole.Child], household.Members.Select(member => member.Role));
        Assert.Equal("suggestions_changed", (await Club.RefusalAsync(new FormSuggestedHouseholds([suggestion.Key]))).Code);
    }

    [Fact]
    public async Task Neighbours_are_doubted_and_people_without_an_address_are_no_family()
    {
        await Club.AddMemberAsync("Ilka Roth", more: At("Ring"));
        await Club.AddMemberAsync("Ben Lange", more: At("Ring"));
        await Club.AddMemberAsync("Eva Sand");
        await Club.AddMemberAsync("Udo Sand");

        Assert.NotNull(Assert.Single(await Club.SendAsync(new SuggestHouseholds())).Doubt);
        Assert.Equal("none_chosen", (await Club.RefusalAsync(new FormSuggestedHouseholds(null))).Code);
    }

    [Fact]
    public async Task The_holder_of_a_shared_mandate_is_suggested_as_the_payer()
    {
        await Club.OpenBankAccountAsync();
        var api = await Club.ApiAsync();
        Guid[] members = [await Club.AddMemberAsync("Ben Lange"), await Club.AddMemberAsync("Ilka Roth")];
        foreach (var member in members)
        {
            await api.CallAsync(
                $"PUT members/{member}/mandate",
                $$"""{"iban": "{{TestBank.Iban}}", "account_holder": "Ilka Roth", "reference": "F1", "signed_on": "2025-01-01"}""");
        }

        var suggestion = Assert.Single(await Club.SendAsync(new SuggestHouseholds()));

        Assert.Equal((members[1], true, null), (suggestion.Payer.Id, suggestion.SharesMandate, suggestion.Doubt));
    }

    private static MemberInput At(string street) => new() { Street = street, HouseNumber = "3", PostalCode = "01067" };
}
