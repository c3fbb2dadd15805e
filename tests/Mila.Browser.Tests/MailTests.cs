using Microsoft.Extensions.DependencyInjection;
using Mila.Browser.Tests.Support;
using Mila.Mail.Application.Delivery;
using Mila.Membership.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Browser.Tests;

public sealed class MailTests : BrowserTest
{
    [Fact]
    public async Task An_applicant_goes_from_the_form_through_the_mailed_link_to_a_member_with_a_cycle()
    {
        await using var smtp = new TestSmtpServer();
        smtp.UseFor(Club);
        smtp.Start();
        await Club.AddFeeTypeAsync();
        await Club.AddFeeTypeAsync("Youth", 36, isDefault: false);
        await Club.AddFieldAsync("Geburtstag", FieldType.Date);
        await Club.AddMemberAsync("Jule Wiesner");
        var admin = await SignInAsync();
        await admin.GotoAsync("/settings/join-form");
        await admin.Field("Take join requests online").CheckAsync();
        await admin.Field("Privacy notice").FillAsync("Wir geben nichts weiter.");
        await admin.Field("Geburtstag").SelectOptionAsync("required");
        await admin.GetByLabel("Adults").CheckAsync();
        await admin.GetByLabel("Youth").CheckAsync();
        await admin.Button("Save").ClickAsync();
        await Expect(admin.GetByText("The settings are saved.")).ToBeVisibleAsync();
        await admin.InspectAsync("join-settings");

        var applicant = await OpenWindowAsync("de-DE");
        await applicant.GotoAsync("/join");
        await applicant.InspectAsync("join");
        await applicant.FillAsync("#first_name", "Jule");
        await applicant.FillAsync("#last_name", "Wiesner");
        await applicant.FillAsync("#email", "jule@example.org");
        await applicant.GetByLabel("Geburtstag").FillAsync("2010-05-17");
        await applicant.GetByLabel("Youth").CheckAsync();
        await applicant.CheckAsync("#consent");
        await applicant.Button("Antrag senden").ClickAsync();
        await Expect(applicant.GetByText("Bitte sehen Sie in Ihr Postfach")).ToBeVisibleAsync();
        await Club.SendAsync(new DeliverMail());
        var confirmation = Assert.Single(smtp.Received);
        await applicant.GotoAsync(new MailAsRead("", confirmation.TextBody!.ReplaceLineEndings("\n"), "").Link.AbsoluteUri);
        await applicant.InspectAsync("join-confirm");
        await applicant.Button("Antrag bestätigen").ClickAsync();
        await Expect(applicant.GetByText("Ihr Antrag ist beim Verein")).ToBeVisibleAsync();

        await admin.GotoAsync("/join-requests");
        await admin.InspectAsync("join-requests");
        await admin.Link("Jule Wiesner").ClickAsync();
        await Expect(admin.GetByText("Is this person a member already?")).ToBeVisibleAsync();
        await admin.InspectAsync("join-request");
        await admin.Button("Approve and create member").ClickAsync();
        await admin.WaitForURLAsync("/members/*");

        var member = Guid.Parse(admin.Url.Split('/')[^1]);
        Assert.Equal("2025: 36.00 unpaid", await Club.CyclesAsync(member));
        Assert.Equal(["2010-05-17"], (await Club.MemberAsync(member)).CustomValues.Values);
        await Club.SendAsync(new DeliverMail());
        Assert.Contains("Sie sind jetzt Mitglied", smtp.Received[^1].TextBody);
    }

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
        await page.InspectAsync("mailing-write");
        await page.Button("Speichern und ansehen").ClickAsync();
        await page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = "plan.pdf",
                MimeType = "application/pdf",
                Buffer = new byte[2_000_000],
            }
        );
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
            "Briefe.pdf",
            (await page.RunAndWaitForDownloadAsync(() => page.Link("Briefe als PDF").ClickAsync())).SuggestedFilename
        );
        Assert.Equal(["admin@club.example", "ilka@example.org"], smtp.Recipients);

        await page.GotoAsync("/mailings");
        await page.InspectAsync("mailings");
        await page.GotoAsync("/mail?status=failed");
        await page.InspectAsync("mail-queue");
        await page.Link("Sommerfest").ClickAsync();
        await Expect(page.Button("Jetzt erneut versuchen")).ToBeVisibleAsync();
        await page.InspectAsync("mail-details");
        await page.Button("Jetzt erneut versuchen").ClickAsync();
        await Expect(page.GetByText("Mila versucht es bei 1 E-Mail erneut.")).ToBeVisibleAsync();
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
        await page.InspectAsync("mailbox");
        Assert.Equal(["sent"], await Club.QueryAsync<string>("SELECT DISTINCT status FROM mail.mails"));
    }
}
