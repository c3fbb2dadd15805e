using Mila.Mail.Contracts;
using Mila.Membership.Mailings.Application;
using Mila.Membership.Register.Application.Members;
using MimeKit;
using UglyToad.PdfPig;

namespace Mila.Modules.Tests.Mail;

public sealed class MailingTests : SmtpTest
{
    [Fact]
    public async Task One_refused_recipient_of_three_is_shown_and_a_retry_resends_nothing()
    {
        Smtp.Refusals["b@example.org"] = 550;
        Smtp.Start();
        var id = await WriteToAsync("a@example.org", "b@example.org", "c@example.org");

        await DeliverAsync();
        var view = await Club.SendAsync(new GetMailing(id, new()));
        Assert.Equal(new MailCounts(Waiting: 0, Sent: 2, Failed: 1), view.Counts);
        Assert.StartsWith("The server rejected the recipient (550 no such mailbox", view.Results.Items[0].Reason?.ToString());

        Smtp.Refusals.Clear();
        Assert.Equal(1, await Club.SendAsync(new RetryMailing(id)));
        await DeliverAsync();
        Assert.Equal(["a@example.org", "c@example.org", "b@example.org"], Smtp.Recipients);
        Assert.Equal("already_sent", (await Club.RefusalAsync(new SendMailing(id))).Code);
    }

    [Fact]
    public async Task Markup_and_line_breaks_in_a_name_or_a_subject_stay_text()
    {
        const string name = "<b>*Ilka*</b>{{email}}";
        Smtp.Start();
        await Club.AddMemberAsync($"{name} Süßkamp");
        var id = await Club.SendAsync(
            new SaveMailing(
                null,
                "For {{ first_name }}\r\nBcc: x@example.org",
                "**Hi** {{first_name}} <i>\n\n- [Vote](https://example.org/?n={{last_name}})"));
        await Club.SendAsync(new AttachFile(id, "Tagesordnung März.pdf", "application/pdf", [1, 2, 3]));
        await Club.SendAsync(new SendMailing(id));

        await DeliverAsync();

        var message = Assert.Single(Smtp.Received);
        Assert.Equal($"For {name} Bcc: x@example.org", message.Subject);
        Assert.Empty(message.Bcc);
        Assert.Equal($"{name} Süßkamp", message.To.Single().Name);
        Assert.Contains("<strong>Hi</strong> &lt;b&gt;*Ilka*&lt;/b&gt;{{email}} &lt;i&gt;", message.HtmlBody);
        Assert.Contains($"Hi {name} <i>", message.TextBody);
        Assert.Contains("• Vote (https://example.org/?n=S%C3%BC%C3%9Fkamp)", message.TextBody);
        var attachment = Assert.IsType<MimePart>(Assert.Single(message.Attachments), exactMatch: false);
        using var content = new MemoryStream();
        await attachment.Content!.DecodeToAsync(content);
        Assert.Equal("Tagesordnung März.pdf", attachment.FileName);
        Assert.Equal([1, 2, 3], content.ToArray());
    }

    [Fact]
    public async Task An_unknown_placeholder_or_a_link_that_is_none_is_caught_before_sending()
    {
        string[] texts =
        [
            "{{vorname}}",
            "{{first_name} and so on",
            "{{notes}}",
            "[x](javascript:alert(1))",
            "[x]({{city}})",
            new('>', 40_000),
        ];
        foreach (var text in texts)
        {
            Assert.Equal("text", (await Club.RefusalAsync(new SaveMailing(null, "News", text))).Field);
        }

        Assert.Equal("subject", (await Club.RefusalAsync(new SaveMailing(null, "{{nme}}", "Hello"))).Field);
    }

    [Fact]
    public async Task A_group_gets_one_mail_an_address_and_letters_for_those_without()
    {
        await Club.SetAsync("members.email_policy", "optional_shared");
        MemberInput inGroup = new() { GroupIds = [await Club.AddGroupAsync("Choir")] };
        await Club.AddMemberAsync("Ilka Brandhoff", more: inGroup with { Email = "family@example.org" });
        await Club.AddMemberAsync("Timo Brandhoff", more: inGroup with { Email = "FAMILY@example.org" });
        await Club.AddMemberAsync("Gone Away", left: "2024-12-31", more: inGroup);
        await Club.AddMemberAsync("Not Singing");
        await Club.AddMemberAsync(
            "Łucja Quandel",
            more: inGroup with
            {
                Email = new(null),
                Street = "Lindenweg",
                PostalCode = "01067",
                City = "Dresden",
            });
        var id = await Club.SendAsync(new SaveMailing(null, "Rehearsal", "Dear {{first_name}}") { GroupId = inGroup.GroupIds[0] });

        await Club.SendAsync(new SendMailing(id));

        Assert.Equal(["family@example.org"], await Club.QueryAsync<string>("SELECT recipient FROM mail.mails"));
        using var file = new MemoryStream();
        await (await Club.SendAsync(new GetMailingLetters(id))).WriteAsync(file, default);
        using var pdf = PdfDocument.Open(file.ToArray());
        var page = Assert.Single(pdf.GetPages());
        const double mm = 72 / 25.4;
        var inWindow = page.GetWords()
            .Where(word =>
                word.BoundingBox.Left > 20 * mm
                && word.BoundingBox.Right < 105 * mm
                && (page.Height - word.BoundingBox.Bottom) / mm is > 62.7 and < 90);
        Assert.Equal("Łucja Quandel Lindenweg 01067 Dresden", string.Join(' ', inWindow.Select(word => word.Text)));
        Assert.Contains("Dear Łucja", string.Join(' ', page.GetWords().Select(word => word.Text)));
    }

    [Fact]
    public async Task A_deleted_members_mail_goes_with_them()
    {
        await WriteToAsync("a@example.org", "b@example.org");

        await Club.SendAsync(new DeleteMember((await Club.QueryAsync<Guid>("SELECT id FROM membership.members ORDER BY id"))[0]));

        Assert.Equal(["b@example.org"], await Club.QueryAsync<string>("SELECT recipient FROM mail.mails"));
    }

    [Fact]
    public async Task Only_staff_who_may_write_send_mailings() => Assert.Equal(
        Error.Forbidden, await Club.RefusalAsync(new SaveMailing(null, "News", "Hello"), TestClub.ActorWith(PermissionSet.ReadOnly)));
}
