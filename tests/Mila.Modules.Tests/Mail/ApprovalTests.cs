using System.Net;
using Mila.Membership.Joining.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.Modules.Tests.Trust;

namespace Mila.Modules.Tests.Mail;

public sealed class ApprovalTests : ClubTest
{
    private const string Address = "jule@example.org";

    private static readonly (string, string)[] Mandate = [("extras.iban", TestBank.Iban), ("extras.mandate_consent", "true")];

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
        await Club.OpenBankAccountAsync();
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("sepa.on_join_form", "true");
    }

    [Theory]
    [InlineData("extras.mandate_consent", "true")]
    [InlineData("extras.account_holder", "Oma Wiesner")]
    public async Task Half_a_mandate_asks_for_the_iban(string input, string value)
    {
        var refusal = await Club.RefusalAsync(new SubmitJoinRequest(JoinTests.Answers(Address, (input, value)), "client"), Actor.Anonymous);

        Assert.Equal("iban", refusal.Field);
    }

    [Fact]
    public async Task An_iban_waits_encrypted_and_the_welcome_has_the_corrected_name_the_fee_and_the_reference()
    {
        await Club.AddFeeTypeAsync("Adults", 120);
        var request = await ApplyAsync(Mandate);
        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains(TestBank.Iban));

        var corrected = TestMembers.Input("Julia Wiesner", "2025-06-15", more: new() { Email = Address });
        await Club.SendAsync(new ApproveJoinRequest(request, corrected));

        var reference = Assert.Single(
            await Club.QueryAsync<string>($"SELECT reference FROM payments.mandates WHERE iban = '{TestBank.Iban}'"));
        var welcome = (await Club.MailToAsync(Address))[^1].Text;
        Assert.All(
            ["Hello Julia Wiesner", "Your fee: Adults (€120.00 yearly)", $"Mandate reference: {reference}", "DE98ZZZ09999999999"],
            words => Assert.Contains(words, welcome));
        Assert.DoesNotContain(TestBank.Iban, welcome);
    }

    [Fact]
    public async Task A_request_that_waited_unencrypted_is_encrypted_by_the_update_and_keeps_its_iban()
    {
        var request = await ApplyAsync(Mandate);
        await Club.QueryAsync<int>($$"""
            UPDATE membership.join_requests SET answers = answers - 'sealed.extras.iban' || '{"extras.iban": "{{TestBank.Iban}}"}';
            DELETE FROM kernel.data_repairs
            """);

        await Club.ServeAsync();

        Assert.DoesNotContain(await Club.RowsAsync(), row => row.Contains(TestBank.Iban));
        await Club.SendAsync(new ApproveJoinRequest(request, new() { Email = Address }));
        Assert.Equal([TestBank.Iban], await Club.QueryAsync<string>("SELECT iban FROM payments.mandates"));
    }

    [Fact]
    public async Task A_fee_type_that_was_archived_meanwhile_is_not_swapped_for_another()
    {
        await Club.AddFeeTypeAsync("Adults", 120);
        var youth = await Club.AddFeeTypeAsync("Youth", 60, isDefault: false);
        await Club.SetAsync("fees.offered_types", $"{youth}");
        var request = await ApplyAsync(("extras.fee_type_id", $"{youth}"));
        await Club.SendAsync(new SaveFeeType(youth, new() { Archived = true }));
        using var admin = await Club.SignedInClientAsync();

        Assert.Matches(
            $"""<option(?=[^>]*selected)[^>]*{youth}[^>]*>Youth is archived""", await admin.GetStringAsync($"/join-requests/{request}"));
        Assert.Equal("fee_type_id", (await Club.RefusalAsync(new ApproveJoinRequest(request, new() { Email = Address }))).Field);
        Assert.Empty(await Club.NamesAsync());
    }

    [Fact]
    public async Task A_postal_code_from_abroad_brings_up_the_country_that_its_message_asks_for()
    {
        using var guest = (await Club.SharedServerAsync()).CreateClient();
        (string, string)[] typed = [.. JoinTests.Answers(Address, ("postal_code", "6020")).Select(answer => (answer.Key, answer.Value))];
        Assert.DoesNotContain("name=\"country\"", await guest.GetStringAsync("/join"));

        Assert.Contains("name=\"country\"", await (await guest.SubmitAsync("/join", typed)).Content.ReadAsStringAsync());

        Assert.Equal(HttpStatusCode.Redirect, (await guest.SubmitAsync("/join", [.. typed, ("country", "AT")])).StatusCode);
        Assert.Equal(["AT"], await Club.QueryAsync<string>("SELECT answers ->> 'country' FROM membership.join_requests"));
    }

    private async Task<Guid> ApplyAsync(params (string, string)[] more)
    {
        await Club.SendAsync(new SubmitJoinRequest(JoinTests.Answers(Address, more), "client"), Actor.Anonymous);
        await Club.SendAsync(new ConfirmJoinRequest((await Club.MailToAsync(Address))[^1].Link.Query.Split('=')[1]), Actor.Anonymous);
        return Assert.Single(await Club.QueryAsync<Guid>("SELECT id FROM membership.join_requests"));
    }
}
