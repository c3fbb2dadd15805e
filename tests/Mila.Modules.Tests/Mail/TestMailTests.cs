namespace Mila.Modules.Tests.Mail;

public sealed class TestMailTests : SmtpTest
{
    private const string Address = "ilka@example.org";

    [Theory]
    [InlineData("tls")]
    [InlineData("ssl")]
    [InlineData("none")]
    public async Task Mail_arrives_in_every_security_mode_after_a_sign_in(string security)
    {
        Smtp.Password = " secret with spaces ";
        Smtp.Start(security);
        Smtp.UseFor(Club, security);
        Club.Environment["SMTP_VERIFY_PEER"] = "no";
        Club.Environment["SMTP_USERNAME"] = "club";
        Club.Environment["SMTP_PASSWORD_FILE"] = Club.WriteFile("password", " secret with spaces \n"u8.ToArray());
        Club.Environment["CLUB_NAME"] = "SV Grün & Weiß";

        var outcome = await Club.RunAsync("mail", "test", Address);

        Assert.True(outcome.ExitCode == 0, outcome.Messages);
        var message = Assert.Single(Smtp.Received);
        Assert.Equal("\"Mila\" <noreply@example.com>", message.From.ToString());
        Assert.Contains("SV Grün & Weiß", message.TextBody);
        Assert.Contains("SV Grün &amp; Weiß", message.HtmlBody);
        Assert.Equal("mitglieder.example.org", Smtp.Greeting);
    }

    [Theory]
    [InlineData("tls", "tls")]
    [InlineData("ssl", "ssl")]
    [InlineData("none", "tls")]
    [InlineData("none", "ssl")]
    public async Task Nothing_is_sent_past_a_self_signed_certificate_or_without_the_encryption_asked_for(string offered, string asked)
    {
        Smtp.Start(offered);
        Smtp.UseFor(Club, asked);

        Assert.Contains("SMTP_VERIFY_PEER=false", await FailsWithAsync("tls_failed"));
    }

    [Theory]
    [InlineData("noreply@example.com", "sender_rejected", "550 no such mailbox")]
    [InlineData(Address, "recipient_rejected", "550 no such mailbox")]
    [InlineData("Test mail from Mila", "smtp_error", "550 this looks like spam")]
    public async Task A_refusal_is_named_with_the_servers_words(string refused, string fault, string words)
    {
        Smtp.Refusals[refused] = 550;
        Smtp.Start();

        Assert.Contains(words, await FailsWithAsync(fault));
    }

    [Theory]
    [InlineData("club")]
    [InlineData(null)]
    public async Task A_wrong_or_missing_sign_in_is_named_without_the_password(string? username)
    {
        Smtp.Password = "right";
        Smtp.Start();
        (Club.Environment["SMTP_USERNAME"], Club.Environment["SMTP_PASSWORD"]) = (username, "mistyped");

        Assert.DoesNotContain("mistyped", await FailsWithAsync("auth_failed"));
    }

    [Fact]
    public async Task A_server_that_is_down_is_named() => Assert.Contains("firewall", await FailsWithAsync("connection_failed"));

    private async Task<string> FailsWithAsync(string fault)
    {
        var outcome = await Club.RunAsync("mail", "test", Address);
        Assert.StartsWith($"{fault}: ", outcome.Messages);
        Assert.Equal(3, outcome.ExitCode);
        Assert.Empty(Smtp.Received);
        return outcome.Messages;
    }
}
