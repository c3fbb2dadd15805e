using Mila.Mail.Application.Delivery;
using Mila.Membership.Mailings.Application;

namespace Mila.Modules.Tests.Mail;

public sealed class ProviderTests : ClubTest
{
    [Theory]
    [InlineData(".", "550 5.4.5 Daily user sending limit exceeded. - gsmtp")]
    [InlineData("MAIL", "550 5.7.30 Basic authentication is not supported for Client Submission.")]
    [InlineData("MAIL", "550 Sender address is not allowed.")]
    [InlineData("RCPT", "553 5.7.1 <noreply@example.com>: Sender address rejected: not owned by user club")]
    [InlineData("RCPT", "554 5.7.1 <a@example.org>: Relay access denied")]
    [InlineData(".", "550 5.2.252 Sender throttled due to continuous send as denied errors.")]
    public async Task A_refusal_of_the_account_pauses_the_queue_tells_the_admin_and_loses_nothing(string command, string answer)
    {
        await using var smtp = new ScriptedSmtpServer(Club);
        smtp.Answers[command] = answer;
        await WriteToAsync("a@example.org", "b@example.org", "c@example.org");

        await Club.SendAsync(new DeliverMail());
        await Club.SendAsync(new DeliverMail());

        Assert.Equal(["waiting", "waiting", "waiting"], await StatusesAsync());
        Assert.Single(smtp.Heard, line => line.StartsWith("MAIL", StringComparison.Ordinal));
        using var admin = await Club.SignedInClientAsync();
        Assert.Contains("3 mails are held up: The server", await admin.GetStringAsync("/"));
        Assert.Contains("Mail is paused", await admin.GetStringAsync("/mail"));

        smtp.Answers.TryRemove(command, out _);
        Club.Clock.Advance(TimeSpan.FromMinutes(2));
        await Club.SendAsync(new DeliverMail());
        Assert.Equal(["sent", "sent", "sent"], await StatusesAsync());
    }

    [Theory]
    [InlineData("RCPT", "550 5.1.1 The email account that you tried to reach does not exist.")]
    [InlineData("RCPT", "552 5.2.2 The email account that you tried to reach is over quota.")]
    [InlineData("RCPT", "550 5.1.1 <a@example.org>: Recipient address rejected: undeliverable address: host mx said: Relay access denied")]
    [InlineData("MAIL", "552 5.3.4 Message size exceeds fixed limit")]
    public async Task A_refusal_of_one_mail_fails_that_mail_and_goes_on(string command, string answer)
    {
        await using var smtp = new ScriptedSmtpServer(Club);
        smtp.Answers[command] = answer;
        await WriteToAsync("a@example.org", "b@example.org");

        await Club.SendAsync(new DeliverMail());

        Assert.Equal(["failed", "failed"], await StatusesAsync());
    }

    [Theory]
    [InlineData("554 5.7.1 Relay access denied", "failed")]
    [InlineData("550 5.7.1 Sender address rejected: blocked by this user", "failed")]
    [InlineData("450 4.4.5 Try later", "waiting")]
    public async Task Recipients_who_are_refused_in_words_about_the_account_do_not_hold_up_the_others(string answer, string status)
    {
        await using var smtp = new ScriptedSmtpServer(Club);
        smtp.Answers["RCPT TO:<a@example.org>"] = smtp.Answers["RCPT TO:<b@example.org>"] = answer;
        await WriteToAsync("a@example.org", "b@example.org", "c@example.org", "d@example.org", "e@example.org");

        await DeliverEachMinuteAsync(4);

        Assert.Equal([status, status, "sent", "sent", "sent"], await StatusesAsync());
        Assert.Equal(["recipient_rejected"], await Club.QueryAsync<string>("SELECT DISTINCT fault FROM mail.mails WHERE status <> 'sent'"));
    }

    [Fact]
    public async Task A_lasting_refusal_of_the_account_is_tried_ever_later_and_fails_no_mail()
    {
        await using var smtp = new ScriptedSmtpServer(Club);
        smtp.Answers["RCPT"] = "550 5.4.5 Daily user sending limit exceeded.";
        await WriteToAsync("a@example.org", "b@example.org", "c@example.org");

        await DeliverEachMinuteAsync(15);

        // One mail at first, and two after 1, 3 and 7 minutes.
        Assert.Equal(7, smtp.Heard.Count(line => line.StartsWith("RCPT", StringComparison.Ordinal)));
        Assert.Equal(["waiting", "waiting", "waiting"], await StatusesAsync());
    }

    [Fact]
    public async Task A_server_that_checks_a_mail_for_over_half_a_minute_gets_it_once()
    {
        await using var smtp = new ScriptedSmtpServer(Club) { Checking = TimeSpan.FromSeconds(35) };
        await WriteToAsync("a@example.org");

        await Club.SendAsync(new DeliverMail());

        Assert.Equal(["sent"], await StatusesAsync());
    }

    [Theory]
    [InlineData("SMTPUTF8", "jörg@example.org", "RCPT TO:<jörg@example.org>")]
    [InlineData("DSN", "jo@müller.example", "RCPT TO:<jo@xn--mller-kva.example>")]
    [InlineData("DSN", "jörg@example.org", null)]
    public async Task Special_letters_are_sent_only_as_the_server_allows(string extension, string address, string? heard)
    {
        await using var smtp = new ScriptedSmtpServer(Club, extension);
        await Club.SetAsync("mail.from_email", "kasse@tsv-grün.example");
        await WriteToAsync(address);

        await Club.SendAsync(new DeliverMail());

        Assert.Equal(heard, smtp.Heard.SingleOrDefault(line => line.StartsWith("RCPT", StringComparison.Ordinal)));
        Assert.Equal([heard is null ? "failed" : "sent"], await StatusesAsync());
        Assert.Equal(heard is null ? 0 : 1, smtp.Heard.Count(line => line.EndsWith("@xn--tsv-grn-s2a.example>", StringComparison.Ordinal)
            && line.Contains("Message-Id", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_mail_above_the_servers_size_is_not_sent_and_says_so()
    {
        await using var smtp = new ScriptedSmtpServer(Club, "SIZE 500");
        await WriteToAsync("a@example.org");

        await Club.SendAsync(new DeliverMail());

        Assert.Equal(["too_large"], await Club.QueryAsync<string>("SELECT fault FROM mail.mails WHERE status = 'failed'"));
        Assert.DoesNotContain("DATA", smtp.Heard);
    }

    [Fact]
    public async Task The_test_mail_uses_what_is_typed_and_saves_nothing()
    {
        await using var smtp = new TestSmtpServer { Password = "typed" };
        smtp.Start();
        using var admin = await Club.SignedInClientAsync();
        (string, string)[] typed =
        [
            ("Input.Host", "127.0.0.1"), ("Input.Port", $"{smtp.Port}"), ("Input.Security", "none"), ("Input.Username", "club"),
            ("Input.Password", "typed"), ("Input.FromEmail", "kasse@example.org"), ("address", "ilka@example.org"),
        ];

        var page = await (await admin.SubmitAsync("/settings/mail", [.. typed, ("test", "true")])).Content.ReadAsStringAsync();

        Assert.All(["is on its way", "value=\"127.0.0.1\"", "value=\"kasse@example.org\""], words => Assert.Contains(words, page));
        Assert.Equal("kasse@example.org", Assert.Single(smtp.Received).From.Mailboxes.Single().Address);
        Assert.Empty(await Club.QueryAsync<string>("SELECT key FROM kernel.settings WHERE key LIKE 'smtp%'"));
    }

    private Task<List<string>> StatusesAsync() => Club.QueryAsync<string>("SELECT status FROM mail.mails ORDER BY recipient");

    private async Task DeliverEachMinuteAsync(int minutes)
    {
        for (var minute = 0; minute < minutes; minute++, Club.Clock.Advance(TimeSpan.FromMinutes(1)))
        {
            await Club.SendAsync(new DeliverMail());
        }
    }

    private async Task WriteToAsync(params string[] addresses)
    {
        foreach (var address in addresses)
        {
            await Club.AddMemberAsync(more: new() { Email = address });
        }

        await Club.SendAsync(new SendMailing(await Club.SendAsync(new SaveMailing(null, "News", "Hello"))));
    }
}
