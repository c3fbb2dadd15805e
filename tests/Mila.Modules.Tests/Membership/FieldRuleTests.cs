using System.Text;
using Mila.Audit.Application;
using Mila.Membership.Joining.Application;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Membership;

public sealed class FieldRuleTests : ClubTest
{
    [Fact]
    public async Task Spellings_of_a_gender_become_choices_and_views_search_and_history_follow()
    {
        var field = await Club.AddFieldAsync("Gender", more: new() { Meaning = FieldMeaning.Gender });
        foreach (var spelling in new[] { "m", "M", "männlich", "w", "?" })
        {
            await Club.AddMemberAsync($"Kim Roth{spelling.Length}", more: TestMembers.With(("gender", spelling)));
        }

        await Club.SendAsync(new SaveView("Men", TestMembers.Parameters("custom_field_gender=männl")));
        var names = (await Club.SendAsync(new ListSpellings(field.Id))).ToDictionary(each => each.Text, each => (string?)each.Choice);
        Assert.Equal("spelling_undecided", (await Club.RefusalAsync(new RenameChoices(field.Id, names.Skip(1).ToDictionary()))).Code);
        names["?"] = "not stated";
        var admin = await Club.SignedInClientAsync();
        Assert.Contains($"/custom-fields/{field.Id}/choices", await admin.GetStringAsync("/statistics/census?day=2025-06-15"));

        var choice = await Club.SendAsync(new RenameChoices(field.Id, names));

        Assert.DoesNotContain("several ways", await admin.GetStringAsync("/statistics/census?day=2025-06-15"));
        Assert.Equal(["diverse", "female", "male", "not stated"], choice.Choices.Order());
        Assert.Equal(3, (await Club.NamesAsync("custom_field_gender=male")).Length);

        var renamed = await (await Club.ApiAsync()).CallAsync(
            $"POST custom-fields/{field.Id}/choices", """{"names": {"male": "Herren", "diverse": "NOT STATED"}}""");

        var choices = renamed.Body!["choices"]!.AsArray().Select(each => $"{each}");
        Assert.Equal(["Herren", "female", "not stated"], choices.Order(StringComparer.Ordinal));
        Assert.Equal(3, (await Club.SearchAsync("herren")).Length);
        Assert.Contains("custom_field_gender=Herren", (await Club.QueryAsync<string>("SELECT url FROM membership.saved_views"))[0]);
        Assert.Equal(3, (await Club.SendAsync(new SearchLog(new(), "Gender: male → Herren"))).Entries.Total);
    }

    [Fact]
    public async Task A_phone_number_is_not_offered_to_become_a_choice()
    {
        var phone = await Club.AddFieldAsync("Phone", more: new() { Meaning = FieldMeaning.Phone });
        var shirt = await Club.AddFieldAsync("Shirt");
        var admin = await Club.SignedInClientAsync();

        Assert.DoesNotContain("Turn into a choice", await admin.GetStringAsync($"/custom-fields/{phone.Id}"));
        Assert.Contains("Turn into a choice", await admin.GetStringAsync($"/custom-fields/{shirt.Id}"));
    }

    [Fact]
    public async Task A_range_holds_for_new_values_on_every_way_in_and_locks_no_old_record()
    {
        var field = await Club.AddFieldAsync("Size", FieldType.Integer);
        var old = await Club.AddMemberAsync(more: TestMembers.With(("size", "999")));
        var api = await Club.ApiAsync();
        var saved = await api.CallAsync($"PATCH custom-fields/{field.Id}", """{"min": 100, "max": "220", "section": "Sport"}""");
        Assert.Equal(("100", "220", "Sport"), (saved["min"], saved["max"], saved["section"]));
        await Club.SendAsync(new UpdateMember(old, TestMembers.With(("size", "999")) with { City = "Köln" }));

        Assert.Equal("out_of_range", (await Club.RefusalAsync(new UpdateMember(old, TestMembers.With(("size", "221"))))).Code);
        var created = await api.CallAsync("POST members", """{"email": "a@example.org", "custom_fields": {"size": 99}}""");
        Assert.Contains("100 to 220", created["errors/custom_fields.size/0"]);
        var email = (await Club.MemberAsync(old)).Email;
        foreach (var address in new[] { "new@example.org", email })
        {
            var list = Club.WriteFile("list.csv", Encoding.UTF8.GetBytes($"Nachname;E-Mail;Size\nBrandhoff;{address};5"));
            var outcome = await Club.RunAsync("members", "import", list, "--update");
            Assert.Equal(1, outcome.ExitCode);
            Assert.Contains("100 to 220", outcome.Output + outcome.Messages);
        }
    }

    [Fact]
    public async Task A_field_for_a_group_is_asked_only_of_its_members_and_keeps_its_group()
    {
        var tennis = await Club.AddGroupAsync("Tennis");
        await Club.AddFieldAsync("Racket", more: new() { GroupId = tennis, Required = true, Section = "Equipment" });
        var (other, client) = (await Club.AddMemberAsync(), await Club.SignedInClientAsync());
        var player = TestMembers.Input(more: new() { GroupIds = [tennis] });

        Assert.Equal("custom_fields.racket", (await Club.RefusalAsync(new CreateMember(player))).Field);
        Assert.DoesNotContain("Equipment", await client.GetStringAsync($"/members/{other}"));
        await Club.SendAsync(new UpdateMember(other, TestMembers.With(("racket", "Wood"))));
        Assert.Matches("(?s)Equipment.*Wood", await client.GetStringAsync($"/members/{other}"));
        Assert.Equal("group_has_field", (await Club.RefusalAsync(new DeleteGroup(tennis))).Code);
    }

    [Fact]
    public async Task The_join_form_checks_the_pattern_and_requires_a_groups_field_only_with_that_group()
    {
        Club.Environment["SMTP_HOST"] = "localhost";
        var tennis = await Club.AddGroupAsync("Tennis");
        await Club.AddFieldAsync("Pass", more: new() { GroupId = tennis, Pattern = "P-[0-9]+", PatternHint = "P-12" });
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("join.groups", $"{tennis}");
        await Club.SetAsync("join.required_fields", "custom_fields.pass");
        Dictionary<string, string> answers =
            new() { ["first_name"] = "Ida", ["last_name"] = "Lenz", ["email"] = "ida@example.org", ["consent"] = "true" };
        var request = new SubmitJoinRequest(answers, "client");

        await Club.SendAsync(request, Actor.Anonymous);
        answers[$"groups.{tennis}"] = "true";
        Assert.Equal("required", (await Club.RefusalAsync(request, Actor.Anonymous)).Code);
        answers["custom_fields.pass"] = "12";
        Assert.Equal("pattern_mismatch", (await Club.RefusalAsync(request, Actor.Anonymous)).Code);
    }
}
