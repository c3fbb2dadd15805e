using System.Text;
using System.Text.RegularExpressions;
using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class MainJobTests : BrowserTest
{
    [Fact]
    public async Task A_newcomer_sets_mila_up_imports_a_thousand_members_marks_a_fee_paid_and_finds_the_others_unpaid()
    {
        var link = Regex.Match(string.Join('\n', await (await ServerAsync()).ConsoleLinesAsync()), @"http\S+/setup\S+").Value;
        var page = await OpenWindowAsync("de-DE");
        await page.GotoAsync(link);
        await page.Field("Name des Vereins").FillAsync("TSV Grün-Weiß");
        await page.Locator("#email").FillAsync("kasse@example.org");
        foreach (var password in await page.Locator("input[type=password]").AllAsync())
        {
            await password.FillAsync(TestAccounts.Password);
        }

        await page.Locator("main .btn-primary").ClickAsync();
        await Expect(page.Link("Beitragsart anlegen")).ToBeVisibleAsync();
        await page.InspectAsync("first-steps");
        await page.Link("Beitragsart anlegen").ClickAsync();
        await page.Field("Name").FillAsync("Erwachsene");
        await page.Field("Betrag in Euro").FillAsync("60,00");
        await page.Button("Speichern").ClickAsync();

        await page.Link("Mitglieder importieren").ClickAsync();
        await page.Locator("input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "Mitglieder.csv",
                    MimeType = "text/csv",
                    Buffer = AsGermanExcelSavesIt(),
                });
        await page.ClickAsync("main .btn-primary");
        await page.Button("1.000 Zeilen importieren").ClickAsync();
        await page.Link("Mitglieder anzeigen").ClickAsync();

        await page.Field("Mitglieder suchen").FillAsync("m1000@example.org");
        await Expect(page.Locator("a.row-link")).ToHaveCountAsync(1);
        await page.GetByRole(AriaRole.Cell, new() { Name = "Süßkamp", Exact = true }).ClickAsync();

        // The import has proposed to bill from this year.
        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("60,00 €");
        await page.GetByRole(AriaRole.Row, new() { Name = "2025" }).GetByRole(AriaRole.Button).ClickAsync();
        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("0,00 €");

        await page.Locator("#menu").GetByText("Mitglieder", new() { Exact = true }).ClickAsync();
        await page.Locator("summary.btn", new() { HasText = "Filter" }).ClickAsync();
        await page.Field("Zahlungsstatus").SelectOptionAsync("unpaid");
        await page.Field("Zahlungsstatus für").SelectOptionAsync(new SelectOptionValue { Label = "Laufender Zeitraum" });
        await page.Button("Filter anwenden").ClickAsync();
        await Expect(page.Locator(".list-summary strong")).ToHaveTextAsync("999 Mitglieder");
    }

    private static byte[] AsGermanExcelSavesIt()
    {
        var rows = Enumerable
            .Range(1, 1000)
            .Select(number => $"Jörg;Süßkamp;m{number}@example.org;Hauptstraße {number};01067;Dresden;15.03.2024\r\n");
        return Encoding.Latin1.GetBytes(string.Concat(rows.Prepend("Vorname;Nachname;E-Mail;Straße;PLZ;Ort;Eintritt\r\n")));
    }
}
