using Mila.Membership.Leaving.Application;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Mail;

public sealed class HouseholdMailingTests : ClubTest
{
    private const string Shared = "roth@example.org";

    private string _gender = "";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.SetAsync("members.email_policy", "optional_shared");
        _gender = (await Club.AddFieldAsync("Gender", more: new() { Meaning = FieldMeaning.Gender })).Slug;
    }

    [Fact]
    public async Task A_household_gets_one_letter_for_each_address_and_neighbours_get_their_own()
    {
        var id = await WriteToFamilyAsync();
        Assert.Equal(new RecipientCounts(0, 0, 3, 5, 0, 0), (await Club.SendAsync(new PreviewMailing(id, 0))).Recipients.Counts);

        await Club.SendAsync(new SendMailing(id));

        var letters = await (await Club.SendAsync(new GetMailingLetters(id))).PagesAsync();
        Assert.Equal(3, letters.Count);
        Assert.Contains("Anna and Lea Roth", letters[0]);
        Assert.Contains("Timo Berg", letters[0]);
        Assert.Contains("Dear Anna, Timo and Lea, your number: 2, 3 and 1", letters[0]);
        Assert.Contains("Dear Jan, your number: 4", letters[1]);
        Assert.Equal(3, (await Club.SendAsync(new GetMailing(id, new()))).Reached!.Letters);
    }

    [Fact]
    public async Task A_mailing_that_was_sent_with_a_letter_for_each_member_still_prints_so()
    {
        var id = await WriteToFamilyAsync();
        await Club.SendAsync(new SendMailing(id));

        await Club.QueryAsync<int>("UPDATE membership.mailings SET has_household_letters = DEFAULT");

        Assert.Equal(5, (await (await Club.SendAsync(new GetMailingLetters(id))).PagesAsync()).Count);
        Assert.Equal(5, (await Club.SendAsync(new GetMailing(id, new()))).Reached!.Letters);
    }

    [Fact]
    public async Task A_shared_address_greets_all_until_one_of_them_is_erased()
    {
        await AddAsync("Anna Roth", "w", email: Shared);
        var joerg = await AddAsync("Jörg Müller", "m", email: Shared);
        var id = await Club.SendAsync(new SaveMailing(null, "News", "{{salutation}}; {{salutation_informal}}"));
        await Club.SendAsync(new SendMailing(id));
        Assert.StartsWith("Dear Ms Roth and Mr Müller; Dear Anna and Jörg", Assert.Single(await Club.MailToAsync(Shared)).Text);

        await Club.SendAsync(new ErasePersonalData(joerg));

        Assert.Contains("Dear Ms Roth and …; Dear Anna and …", Assert.Single(await Club.MailToAsync(Shared)).Html);
    }

    [Fact]
    public async Task A_selected_member_who_has_died_is_left_out_and_his_widow_gets_her_mail()
    {
        Guid[] couple = [await AddAsync("Karl Roth", "m", email: Shared), await AddAsync("Erna Roth", "w", email: Shared)];
        var onPaper = await AddAsync("Paul Post", "m");
        await Club.SendAsync(new SetDeath(couple[0], Day("2025-06-01")));
        await Club.SendAsync(new SetDeath(onPaper, Day("2025-06-15")));
        var id = await Club.SendAsync(new SaveMailing(null, "News", "{{salutation}},") { MemberIds = [.. couple, onPaper] });

        await Club.SendAsync(new SendMailing(id));

        Assert.StartsWith("Dear Ms Roth,", Assert.Single(await Club.MailToAsync(Shared)).Text);
        Assert.Equal(new RecipientCounts(1, 0, 0, 0, 0, Deceased: 2), (await Club.SendAsync(new GetMailing(id, new()))).Reached);
        Assert.Contains("2 members have died", await (await Club.SignedInClientAsync()).GetStringAsync($"/mailings/{id}"));
    }

    private async Task<Guid> WriteToFamilyAsync()
    {
        var lea = await AddAsync("Lea Roth", "w");
        var anna = await AddAsync("Anna Roth", "w");
        var timo = await AddAsync("Timo Berg", "m", "Lindenstr.");
        var student = await AddAsync("Jan Roth", "m", "Campusweg");
        await AddAsync("Nora Nachbar", "w");
        await Club.AddHouseholdAsync(anna, [anna, timo], [lea, student]);
        return await Club.SendAsync(new SaveMailing(null, "News", "{{salutation_informal}}, your number: {{member_number}}"));
    }

    private Task<Guid> AddAsync(string name, string gender, string street = "Lindenstraße", string? email = null) => Club.AddMemberAsync(
        name,
        more: TestMembers.With((_gender, gender)) with { Email = new(email), Street = street, PostalCode = "01067", City = "Dresden" });
}
