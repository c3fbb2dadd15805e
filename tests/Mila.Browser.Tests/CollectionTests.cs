using System.Xml.Linq;
using Mila.Browser.Tests.Support;
using Mila.Payments.Domain;
using static Mila.Testing.TestBank;

namespace Mila.Browser.Tests;

public sealed class CollectionTests : BrowserTest
{
    [Fact]
    public async Task From_a_run_to_its_statement_one_return_a_reminder_and_a_transfer_the_sums_are_right_to_the_cent()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync(amount: 60.10m);
        var ilka = await Club.AddMemberAsync("Ilka Brandhoff", "2025-01-01");
        await Club.AddPayerAsync("Timo Quandel", OtherIban);
        await Club.AddMemberAsync("Jörg Müller", "2025-01-01");
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/settings/bank");
        await page.InspectAsync("settings-bank");

        await page.GotoAsync($"/members/{ilka}/mandate");
        await page.Field("IBAN").FillAsync("de89 3704 0044 0532 0130 00");
        await page.InspectAsync("mandate");
        await page.Button("Speichern").ClickAsync();
        await page.Link("Lastschriften").ClickAsync();
        await page.Link("Neuer Lastschriftlauf").ClickAsync();
        await Expect(page.Locator("#plan")).ToHaveTextAsync("2 Lastschriften, zusammen 120,20 €.");
        await page.InspectAsync("debit-preview");
        await page.Button("Datei erstellen").ClickAsync();
        var file = XDocument.Load(
            await (await page.RunAndWaitForDownloadAsync(() => page.Link("Datei herunterladen").ClickAsync())).PathAsync()
        );
        await page.InspectAsync("debit-run");

        await ImportAsync(
            page,
            Entry(120.20m, batch: file.Texts("MsgId")[0]),
            Entry(-63.10m, endToEnd: file.Texts("EndToEndId")[0], returned: "AM04")
        );
        await page.GotoAsync($"/members/{ilka}?tab=payment");
        await Expect(page.GetByText("Konto nicht gedeckt (AM04). Bankgebühr: 3,00 €")).ToBeVisibleAsync();
        await page.InspectAsync("member-payment");

        await page.Link("Erinnerungen").ClickAsync();
        await Expect(page.Locator("main summary")).ToHaveTextAsync("2 Mitglieder, 120,20 €");
        await page.InspectAsync("reminders");
        await page.Button("Weiter").ClickAsync();
        await page.Button("Jetzt senden").ClickAsync();
        await Expect(page.Link("Briefe drucken (2)")).ToBeVisibleAsync();

        await ImportAsync(page, Entry(60.10m, PaymentReference.Of(ilka)), Entry(60.10m, "Beitrag", "Joerg Mueller"));
        await page.InspectAsync("statements");
        await page.Link("Mitglied wählen").ClickAsync();
        await page.GetByRole(AriaRole.Checkbox).CheckAsync();
        await page.InspectAsync("statement-assign");
        await page.Button("So buchen").ClickAsync();
        await page.Link("Beiträge").ClickAsync();
        await Expect(page.Locator("#sums dd")).ToHaveTextAsync(["180,30 €", "180,30 €", "0,00 €"]);
    }

    private static async Task ImportAsync(IPage page, params string[] entries)
    {
        await page.GotoAsync("/statements");
        await page.SetInputFilesAsync("#file", new FilePayload { Name = "auszug.xml", MimeType = "text/xml", Buffer = Camt(entries) });
        await page.Button("Kontoauszug importieren").ClickAsync();
        await Expect(page.Locator("#notices")).ToContainTextAsync("Umsätze: 2");
    }
}
