using Microsoft.Extensions.DependencyInjection;
using Mila.Browser.Tests.Support;
using Mila.Mail.Application.Delivery;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Browser.Tests;

public sealed class MailTests : BrowserTest
{
    [Fact]
    public async Task An_admin_tests_the_server_sends_a_mailing_and_sees_what_failed()
    {
        await using var smtp = new TestSmtpServer();
        smtp.UseFor(Club);
        smtp.Refusals["timo@example.org"] = 550;
        smtp.Start();
        await Club.SetAsync("smtp.password", "stored");
        await Club.SetAsync("members.email_policy", "optional_shared");
        await Club.AddMemberAsync("Ilka Brandhoff", more: new() { Email = "ilka@example.org" });
        await Club.AddMemberAsync("Timo Quandel", more: new() { Email = "timo@example.org" });
        await Club.AddMemberAsync("Erna Roth", more: new() { Email = new(null) });
        var page = await SignInAsync(locale: "de-DE");

        await page.GotoAsync("/settings/mail");
        await Expect(page.Field("Server")).Not.ToBeEditableAsync();
        await page.FillAsync("#address", "timo@example.org");
        await page.Button("Test-E-Mail senden").ClickAsync();
        await Expect(page.GetByText("Der Server hat die Zieladresse abgelehnt")).ToBeVisibleAsync();
        await page.InspectAsync("mail-settings");

        await page.GotoAsync("/mailings/write");
        await page.FillAsync("#subject", "Sommerfest");
        await page.FillAsync("#text", "Hallo {{first_name}},\n\n### Programm\n\n- **Grillen**\n- [Turnier](https://example.org)");
        await page.Button("Speichern und ansehen").ClickAsync();
        await page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = "plan.pdf",
                MimeType = "application/pdf",
                Buffer = new byte[2_000_000],
            });
        await page.Button("Anhängen").ClickAsync();
        await Expect(page.Button("Entfernen plan.pdf")).ToBeVisibleAsync();
        await page.Button("Test an mich senden").ClickAsync();
        await Expect(page.GetByText("ist unterwegs")).ToBeVisibleAsync();
        await Expect(page.Locator("#preview")).ToContainTextAsync("Hallo Ilka,");
        await page.InspectAsync("mailing-draft");
        await page.Button("Senden").ClickAsync();
        await Expect(page.GetByText("2 E-Mails gehen hinaus.")).ToBeVisibleAsync();
        await page.Button("Jetzt senden").ClickAsync();
        await Expect(page.Locator("progress")).ToBeVisibleAsync();
        await Club.SendAsync(new DeliverMail());
        await page.ReloadAsync();
        await Expect(page.GetByText("550 no such mailbox")).ToBeVisibleAsync();
        await page.InspectAsync("mailing-results");
        Assert.Equal(
            "Briefe.pdf", (await page.RunAndWaitForDownloadAsync(() => page.Link("Briefe als PDF").ClickAsync())).SuggestedFilename);
        Assert.Equal(["admin@club.example", "ilka@example.org"], smtp.Recipients);

        await page.GotoAsync("/mail?status=failed");
        await page.InspectAsync("mail-queue");
        await page.Link("Sommerfest").ClickAsync();
        await Expect(page.Button("Jetzt erneut versuchen")).ToBeVisibleAsync();
        await page.InspectAsync("mail-details");
        await page.Button("Jetzt erneut versuchen").ClickAsync();
        await Expect(page.GetByText("Mila versucht es bei 1 E-Mail erneut.")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_test_with_a_mistyped_address_keeps_all_that_is_typed_and_enter_saves_it()
    {
        await using var smtp = new TestSmtpServer { Password = "typed" };
        smtp.Start();
        var page = await SignInAsync();
        await page.GotoAsync("/settings/mail");
        await page.Field("Server").FillAsync("127.0.0.1");
        await page.Field("Port").FillAsync($"{smtp.Port}");
        await page.SelectOptionAsync("[name='Input.Security']", "none");
        await page.FillAsync("[name='Input.Username']", "club");
        await page.FillAsync("[name='Input.Password']", "typed");

        await page.FillAsync("#address", "ilka");
        await page.Button("Send test mail").ClickAsync();
        await Expect(page.Locator("#test-result .note-danger")).ToBeVisibleAsync();
        await page.FillAsync("#address", "ilka@example.org");
        await page.Button("Send test mail").ClickAsync();

        await Expect(page.Locator("#test-result")).ToContainTextAsync("is on its way");
        await page.InspectAsync("mail-tested");
        await page.Field("Server").PressAsync("Enter");
        await Expect(page.GetByText("The settings are saved.")).ToBeVisibleAsync();
        await Expect(page.Field("Server")).ToHaveValueAsync("127.0.0.1");
        Assert.Equal(["ilka@example.org"], smtp.Recipients);
    }

    [Fact]
    public async Task The_demos_mail_lands_in_its_mailbox()
    {
        Club.Adjust = services => services.AddSingleton(new DemoClub(60, TestAccounts.Password));
        await Club.FillDemoAsync();
        await Club.SendAsync(new DeliverMail());
        var page = await OpenWindowAsync();

        await page.GotoAsync("/mailbox");

        await Expect(page.GetByText("Vorstandssitzung").First).ToBeVisibleAsync();
        Assert.Equal(["sent"], await Club.QueryAsync<string>("SELECT DISTINCT status FROM mail.mails"));
    }
}
