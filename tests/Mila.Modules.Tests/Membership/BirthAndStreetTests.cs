using System.Net;
using Mila.Membership.Joining.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using static Mila.Testing.TestMembers;

namespace Mila.Modules.Tests.Membership;

public sealed class BirthAndStreetTests : ClubTest
{
    private CustomField _born = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        _born = await Club.AddFieldAsync("Born", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
    }

    [Fact]
    public async Task Nobody_is_born_in_the_future_or_after_joining()
    {
        var id = await Club.AddMemberAsync(joined: "2020-01-01", more: With(("born", "2020-01-01")));

        Error[] refusals =
        [
            await Club.RefusalAsync(new CreateMember(Input(more: With(("born", "2080-01-01"))))),
            await Club.RefusalAsync(new UpdateMember(id, With(("born", "2020-01-02")))),
            await Club.RefusalAsync(new UpdateMember(id, new() { JoinDate = new DateOnly(2019, 12, 31) })),
        ];

        Assert.Equal(
            [("birth_in_future", "custom_fields.born"), ("birth_after_join", "custom_fields.born"), ("birth_after_join", "join_date")],
            refusals.Select(error => (error.Code, error.Field)));
    }

    [Fact]
    public async Task An_old_record_with_such_a_birth_date_can_be_edited_but_not_given_another()
    {
        var id = await Club.AddMemberAsync(joined: "2020-01-01", more: With(("born", "1980-01-01")));
        await Club.QueryAsync<int>("UPDATE membership.custom_values SET text = '2080-01-01'");

        await Club.SendAsync(new UpdateMember(id, With(("born", "2080-01-01")) with { City = "Ulm" }));

        Assert.Equal("Ulm", (await Club.MemberAsync(id)).City);
        Assert.Equal("birth_in_future", (await Club.RefusalAsync(new UpdateMember(id, With(("born", "2081-01-01"))))).Code);
    }

    [Fact]
    public void The_join_form_checks_the_birth_dates_of_the_whole_family_and_the_street()
    {
        var rules = new MemberRules(
            EmailPolicy.OptionalShared, new(2025, 6, 15), "DE", new Dictionary<Guid, CustomField> { [_born.Id] = _born });
        var form = new JoinForm([.. JoinForm.AlwaysAsked, .. JoinForm.Choosable([_born], [], [])], "", "") { BirthField = _born };
        var typed = new PersonAnswers(0, Parameters(
            "first_name=A&last_name=B&email=a@example.org&role=child&custom_fields.born=2080-01-01&street=Ring 2&house_number=2"));

        Assert.Equal(["birth_in_future", "two_house_numbers"], form.Check(typed, rules).Errors.Select(error => error.Code));
        Assert.Equal(["birth_in_future"], form.CheckRelative(typed, rules).Errors.Select(error => error.Code));
    }

    [Fact]
    public async Task A_number_that_is_typed_replaces_the_one_that_was_stored_in_the_street()
    {
        var id = await Club.AddMemberAsync(more: new() { Street = "Hauptstraße 24" });
        using var client = await Club.SignedInClientAsync("Admin");
        Assert.Matches("name=\"house_number\"[^>]* value=\"24\"", await client.GetStringAsync($"/members/{id}/edit"));

        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await SaveAsync("Hauptstraße 24", "99")).StatusCode);
        await SaveAsync("Hauptstraße", "24");
        Assert.Equal("Hauptstraße 24", (await Club.MemberAsync(id)).Street);
        await SaveAsync("Hauptstraße", "99");
        Assert.Equal("Hauptstraße 99", (await Club.MemberAsync(id)).StreetLine());

        Task<HttpResponseMessage> SaveAsync(string street, string number) =>
            client.SubmitAsync($"/members/{id}/edit", ("version", "1"), ("street", street), ("house_number", number));
    }
}
