using System.Net;
using Mila.Authorization.Application.Roles;
using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Mailings.Domain;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Mail;

/// <summary>The head leads Tennis, where Anna plays. Otto plays chess, and was entered first.</summary>
public sealed class HeadMailingTests : SmtpTest
{
    private const string Role = "Abteilungsleitung";

    private Guid _tennis;
    private Guid _chess;
    private Guid _anna;
    private Guid _otto;
    private Actor _head = null!;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();

        // The test's client speaks HTTP, and would not send a secure cookie.
        Club.Environment["MILA_BASE_URL"] = "http://mitglieder.example.org";
        await Club.SetAsync("members.email_policy", "optional_shared");
        (_tennis, _chess) = (await Club.AddGroupAsync("Tennis"), await Club.AddGroupAsync("Schach"));
        _otto = await AddAsync("Otto Fremd", "otto@example.org", _chess);
        _anna = await AddAsync("Anna Roth", "anna@example.org", _tennis);
        _head = await Club.UserAsync(Role);
        await LeadAsync(_tennis);
    }

    [Fact]
    public async Task A_mailing_reaches_the_current_members_of_the_heads_groups_and_replies_reach_the_head()
    {
        Smtp.Start();
        await Club.AddMemberAsync("Gone Away", left: "2024-12-31", more: new() { GroupIds = [_tennis] });

        await Club.SendAsync(new SendMailing(await WriteAsync()), _head);
        await DeliverAsync();

        Assert.Equal(["anna@example.org"], Smtp.Recipients);
        Assert.Equal(_head.Name, Assert.Single(Smtp.Received).ReplyTo.Mailboxes.Single().Address);
    }

    [Fact]
    public async Task Another_authors_mailing_is_not_found_to_read_and_forbidden_to_change()
    {
        var colleague = await Club.AddUserAsync("colleague@example.org", Role);
        await Club.SendAsync(new AssignRole(colleague.UserId!.Value, Role) { GroupIds = [_tennis] });
        var toTennis = new SaveMailing(null, "News", "Hello") { GroupId = _tennis };
        Guid[] foreign = [await Club.SendAsync(toTennis), await Club.SendAsync(toTennis, colleague), Guid.NewGuid()];
        var own = await WriteAsync();

        Assert.Equal(own, Assert.Single((await Club.SendAsync(new ListMailings(new()), _head)).Items).Id);
        foreach (var id in foreign)
        {
            Assert.Equal(Mailing.NotFound, await Club.RefusalAsync(new GetMailing(id, new()), _head));
            Assert.Equal(Mailing.NotFound, await Club.RefusalAsync(new PreviewMailing(id, 0), _head));
            Assert.Equal(Mailing.NotFound, await Club.RefusalAsync(new GetMailingLetters(id), _head));
            Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new SaveMailing(id, "Mine", "Now"), _head));
            Assert.Equal(Error.Forbidden, await Club.RefusalAsync(new RetryMailing(id), _head));
            ICommand[] changes =
            [
                new SendMailing(id), new SendMailingTest(id, 0), new DeleteDraft(id),
                new AttachFile(id, "a", null, [1]), new DetachFile(id, id),
            ];
            foreach (var change in changes)
            {
                Assert.Equal(Error.Forbidden, await Club.RefusalAsync(change, _head));
            }
        }
    }

    [Fact]
    public async Task A_foreign_group_is_refused_like_one_that_does_not_exist()
    {
        var foreign = await Club.RefusalAsync(new SaveMailing(null, "News", "Hello") { GroupId = _chess }, _head);

        Assert.Equal(("group_id", "unknown_group"), (foreign.Field, foreign.Code));
    }

    [Fact]
    public async Task A_guessed_member_is_neither_counted_nor_reached()
    {
        var id = await Club.SendAsync(new SaveMailing(null, "News", "Hello") { MemberIds = [_otto, _anna] }, _head);

        Assert.Equal(1, (await Club.SendAsync(new GetMailing(id, new()), _head)).SelectedCount);
        Assert.Equal([_anna], (await Club.SendAsync(new PreviewMailing(id, 1))).Readers.Select(reader => reader.Id));
    }

    [Fact]
    public async Task A_shared_address_greets_no_outsider_in_the_mail_or_its_test()
    {
        await AddAsync("Lea Kind", "otto@example.org", _tennis);
        var id = await WriteAsync("{{salutation_informal}}, {{name}}");

        await Club.SendAsync(new SendMailingTest(id, 1), _head);
        await Club.SendAsync(new SendMailing(id), _head);

        Assert.StartsWith("Hello Lea, Lea Kind", Assert.Single(await Club.MailToAsync("otto@example.org")).Text);
        Assert.StartsWith("Hello Lea, Lea Kind", (await Club.MailToAsync(_head.Name))[^1].Text);
        Assert.Equal(0, (await Club.SendAsync(new GetMailing(id, new()), _head)).Reached!.Sharing);
    }

    [Fact]
    public async Task A_salutation_tells_a_head_nothing_of_a_staff_only_gender()
    {
        var gender = await Club.AddFieldAsync("Gender", more: new() { Meaning = FieldMeaning.Gender, StaffOnly = true });
        await Club.SendAsync(new UpdateMember(_anna, TestMembers.With((gender.Slug, "w"))));

        var preview = await Club.SendAsync(new PreviewMailing(await WriteAsync("{{salutation}}"), 0), _head);

        Assert.Equal("Dear Anna Roth", preview.Text.Value.Body.Text);
    }

    [Fact]
    public async Task Whoever_has_left_the_group_is_gone_from_figures_results_letters_and_retry()
    {
        Smtp.Refusals["anna@example.org"] = 550;
        Smtp.Start();
        var erna = await AddAsync("Erna Post", null, _tennis);
        await AddAsync("Timo Bleibt", "timo@example.org", _tennis);
        var id = await WriteAsync();
        await Club.SendAsync(new SendMailing(id), _head);
        await DeliverAsync();

        await Club.SendAsync(new ChangeGroupMembers(_tennis, [_anna, erna], Belong: false));

        var view = await Club.SendAsync(new GetMailing(id, new()), _head);
        Assert.Equal(new RecipientCounts(1, 0, 0, 0, 0, 0), view.Reached);
        Assert.Equal(new MailCounts(Waiting: 0, Sent: 1, Failed: 0), view.Counts);
        Assert.Equal("timo@example.org", Assert.Single(view.Results.Items).Recipient);
        Assert.Equal(1, Assert.Single((await Club.SendAsync(new ListMailings(new()), _head)).Items).MemberCount);
        Assert.Equal(ErrorKind.NotFound, (await Club.RefusalAsync(new GetMailingLetters(id), _head)).Kind);
        Assert.Equal(0, await Club.SendAsync(new RetryMailing(id), _head));
        Assert.Equal(3, (await Club.SendAsync(new GetMailing(id, new()))).Reached!.Members);
        var page = await (await Club.SignedInClientAsync(Role)).GetAsync($"/mailings/{id}");
        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
        Assert.DoesNotMatch("Anna|anna@|Erna", await page.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task A_failed_mail_is_tried_again_only_while_all_whom_it_greets_are_in_the_group()
    {
        Smtp.Refusals["anna@example.org"] = 550;
        Smtp.Start();
        var lea = await AddAsync("Lea Roth", "anna@example.org", _tennis);
        var id = await WriteAsync("{{salutation}}");
        await Club.SendAsync(new SendMailing(id), _head);
        await DeliverAsync();
        Assert.Equal(1, await Club.SendAsync(new RetryMailing(id), _head));
        await DeliverAsync();

        await Club.SendAsync(new ChangeGroupMembers(_tennis, [lea], Belong: false));

        Assert.Equal(0, await Club.SendAsync(new RetryMailing(id), _head));
    }

    [Fact]
    public async Task A_draft_to_a_group_that_the_head_has_lost_reaches_nobody()
    {
        await Club.SendAsync(new ChangeGroupMembers(_chess, [_anna], Belong: true));
        var id = await Club.SendAsync(new SaveMailing(null, "News", "Hello") { GroupId = _tennis }, _head);

        await LeadAsync(_chess);

        Assert.Equal("no_recipients", (await Club.RefusalAsync(new SendMailing(id), _head)).Code);
        Assert.Equal("no_recipients", (await Club.RefusalAsync(new SendMailing(id))).Code);
    }

    [Fact]
    public async Task A_heads_draft_stays_within_their_groups_when_the_office_edits_and_sends_it()
    {
        var id = await WriteAsync();
        var office = await Club.UserAsync("Kassenwart");

        Assert.Equal("unknown_group", (await Club.RefusalAsync(new SaveMailing(id, "News", "Hi") { GroupId = _chess }, office)).Code);
        await Club.SendAsync(new SaveMailing(id, "News", "Corrected"), office);
        await Club.SendAsync(new SendMailing(id), office);

        var queued = await Club.QueryAsync<string>("SELECT recipient || ' ' || reply_to FROM mail.mails WHERE reference IS NOT NULL");
        Assert.Equal([$"anna@example.org {_head.Name}"], queued);
        Assert.DoesNotContain(office.Name, await (await Club.SignedInClientAsync(Role)).GetStringAsync($"/mailings/{id}"));
    }

    [Fact]
    public async Task Nobody_makes_a_heads_mailing_reach_the_unsubscribed()
    {
        await Club.SendAsync(new ChooseNews(_anna, WantsNews: false));
        var id = await WriteAsync();
        var official = new SaveMailing(id, "News", "Hello") { IsOfficial = true };

        Assert.Equal("official_by_head", (await Club.RefusalAsync(official, _head)).Code);
        Assert.Equal("official_by_head", (await Club.RefusalAsync(official)).Code);
        Assert.Equal("no_recipients", (await Club.RefusalAsync(new SendMailing(id), _head)).Code);
    }

    [Fact]
    public async Task A_head_without_a_group_writes_nothing()
    {
        await LeadAsync();

        Assert.Equal("no_groups", (await Club.RefusalAsync(new SaveMailing(null, "News", "Hello"), _head)).Code);
        Assert.Contains("You lead no group yet", await (await Club.SignedInClientAsync(Role)).GetStringAsync("/mailings/write"));
    }

    [Fact]
    public async Task A_heads_erasure_takes_their_address_out_of_the_mail()
    {
        await Club.SendAsync(new SendMailing(await WriteAsync()), _head);
        await Club.QueryAsync<int>($"UPDATE membership.members SET user_id = '{_head.UserId}' WHERE id = '{_otto}'");

        await Club.SendAsync(new ErasePersonalData(_otto));

        Assert.Equal([true], await Club.QueryAsync<bool>("SELECT reply_to IS NULL FROM mail.mails WHERE reference IS NOT NULL"));
    }

    private async Task LeadAsync(params Guid[] groups) =>
        await Club.SendAsync(new AssignRole(_head.UserId!.Value, Role) { GroupIds = groups });

    private Task<Guid> WriteAsync(string text = "Hello") => Club.SendAsync(new SaveMailing(null, "News", text), _head);

    private Task<Guid> AddAsync(string name, string? email, Guid group) =>
        Club.AddMemberAsync(name, more: new MemberInput { Email = new(email), GroupIds = [group] });
}
