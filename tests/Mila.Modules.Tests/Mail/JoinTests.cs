using Mila.Membership.Joining.Application;
using Mila.Membership.Joining.Domain;

namespace Mila.Modules.Tests.Mail;

public sealed class JoinTests : ClubTest
{
    private const string Address = "jule@example.org";

    public static Dictionary<string, string> Answers(string email = Address, params (string Name, string Value)[] more) =>
        new (string Name, string Value)[] { ("first_name", "Jule"), ("last_name", "Wiesner"), ("email", email), ("consent", "true") }
            .Concat(more).ToDictionary();

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.EnableMailAsync();
        await Club.SetAsync("join.enabled", "true");
    }

    [Theory]
    [InlineData("join.enabled")]
    [InlineData("smtp.host")]
    public async Task The_form_is_closed_by_default_and_without_a_mail_server(string setting)
    {
        await Club.SetAsync(setting, null);

        Assert.Equal(ErrorKind.NotFound, Assert.Single((await ApplyAsync(Answers())).Errors).Kind);
    }

    [Fact]
    public async Task A_member_who_applies_is_answered_like_a_stranger_and_only_the_staff_see_the_duplicate()
    {
        var member = await Club.AddMemberAsync(more: new() { Email = "JULE@example.org" });

        var request = await ConfirmedAsync(Answers());

        Assert.Equal(member, Assert.Single((await Club.SendAsync(new GetJoinRequest(request.Id))).LikelyDuplicates).Id);
        Assert.Equal("email", (await Club.RefusalAsync(new ApproveJoinRequest(request.Id, new() { Email = Address }))).Field);
        Assert.Single(await OpenAsync());
        Assert.DoesNotContain("Wiesner", Assert.Single(await Club.MailToAsync(Address)).Html);
    }

    [Fact]
    public async Task Only_what_the_form_offers_is_taken()
    {
        var (offered, honorary) = (await Club.AddFeeTypeAsync(), await Club.AddFeeTypeAsync("Honorary", 0, isDefault: false));
        await Club.SetAsync("fees.offered_types", $"{offered}");
        await Club.SetAsync("join.required_fields", "city");

        var refused = await ApplyAsync(Answers(Address, ("extras.fee_type_id", $"{honorary}"), ("postal_code", "1")));
        var request = await ConfirmedAsync(
            Answers(
                Address,
                ("city", "Ulm"),
                ("extras.fee_type_id", $"{offered}"),
                ("extras.fee_start_date", "2030-01-01"),
                ("notes", "trust me")));

        Assert.Equal(["city", "fee_type_id", "postal_code"], refused.Errors.Select(error => error.Field).Order());
        Assert.Equal(["city", "email", "extras.fee_type_id", "first_name", "last_name"], request.Answers.Keys.Order());
    }

    [Fact]
    public async Task An_unconfirmed_request_is_seen_by_nobody_and_gone_after_three_days()
    {
        await ApplyAsync(Answers());
        var token = await TokenAsync();
        Assert.Empty(await OpenAsync());

        Club.Clock.Advance(TimeSpan.FromDays(3));
        Assert.Equal("link_expired", (await Club.RefusalAsync(new ConfirmJoinRequest(token), Actor.Anonymous)).Code);
        await Club.SendAsync(new PurgeJoinRequests());

        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM membership.join_requests UNION SELECT id FROM mail.mails"));
    }

    [Fact]
    public async Task An_approval_for_a_later_day_needs_the_setting_and_names_the_day()
    {
        var request = await ConfirmedAsync(Answers());
        var approval = new ApproveJoinRequest(request.Id, new() { Email = Address, JoinDate = new DateOnly(2026, 1, 1) });
        Assert.Equal("join_in_future", (await Club.RefusalAsync(approval)).Code);

        await Club.SetAsync("members.future_join_dates", "true");
        await Club.SendAsync(approval);

        Assert.Matches("you are a member from .*2026", (await Club.MailToAsync(Address))[^1].Html);
    }

    [Fact]
    public async Task A_rejection_is_told_and_final()
    {
        var request = await ConfirmedAsync(Answers());
        Assert.Equal(
            Error.Forbidden, await Club.RefusalAsync(new RejectJoinRequest(request.Id, null), TestClub.ActorWith(PermissionSet.ReadOnly)));

        await Club.SendAsync(new RejectJoinRequest(request.Id, "The team is <full>."));

        Assert.Contains("The team is &lt;full&gt;.", (await Club.MailToAsync(Address))[^1].Html);
        Assert.Equal("already_decided", (await Club.RefusalAsync(new ApproveJoinRequest(request.Id, new() { Email = Address }))).Code);
    }

    [Fact]
    public async Task A_robot_and_a_flood_get_the_usual_answer_and_no_more_mail()
    {
        Assert.False((await ApplyAsync(Answers("robot@example.org", (SubmitJoinRequest.Honeypot, "x")))).Failed);
        var flood = await Task.WhenAll(
            Enumerable.Range(1, 8).Select(number => ApplyAsync(Answers($"Jule+{number}@example.org"), $"client {number}")));

        Assert.DoesNotContain(flood, result => result.Failed);
        Assert.Equal(SubmitJoinRequest.MaxPerMailboxADay, (await Club.QueryAsync<Guid>("SELECT id FROM mail.mails")).Count);
        Assert.Empty(await Club.MailToAsync("robot@example.org"));
    }

    [Fact]
    public async Task One_client_can_send_only_so_many_requests_an_hour()
    {
        for (var number = 0; number < SubmitJoinRequest.MaxPerClientAnHour; number++)
        {
            (await ApplyAsync(Answers($"person{number}@example.org"))).ThrowIfFailed();
        }

        Assert.Equal(ErrorKind.TooManyAttempts, Assert.Single((await ApplyAsync(Answers())).Errors).Kind);
        Assert.False((await ApplyAsync(Answers(), "another client")).Failed);
        Club.Clock.Advance(TimeSpan.FromHours(1));
        Assert.False((await ApplyAsync(Answers())).Failed);
    }

    private Task<Result<MediatR.Unit>> ApplyAsync(Dictionary<string, string> answers, string client = "client") =>
        Club.TryAsync(new SubmitJoinRequest(answers, client), Actor.Anonymous);

    private async Task<string> TokenAsync() => (await Club.MailToAsync(Address))[^1].Link.Query.Split('=')[1];

    private async Task<IReadOnlyList<JoinRequest>> OpenAsync() => (await Club.SendAsync(new ListJoinRequests(Decided: false, new()))).Items;

    private async Task<JoinRequest> ConfirmedAsync(Dictionary<string, string> answers)
    {
        (await ApplyAsync(answers)).ThrowIfFailed();
        await Club.SendAsync(new ConfirmJoinRequest(await TokenAsync()), Actor.Anonymous);
        return Assert.Single(await OpenAsync());
    }
}
