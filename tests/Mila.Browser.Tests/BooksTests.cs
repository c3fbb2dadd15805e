using System.Text;
using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.Banking.Domain;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Settings;

namespace Mila.Browser.Tests;

/// <summary>A treasurer's January, in German on a phone.</summary>
public sealed class BooksTests : BrowserTest
{
    private Phone _treasurer = null!;

    [Fact]
    public async Task A_years_statements_become_a_closed_year_its_report_and_a_collective_receipt()
    {
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        var address = new MemberInput { Street = "Lindenweg", HouseNumber = "4", PostalCode = "01067", City = "Dresden" };
        var ilka = await Club.AddMemberAsync("Ilka Roth", "2025-01-01", more: address);
        await Club.SendAsync(new ChangeSettings((ClubSettings.Street, "Am Sportplatz 1"), (ClubSettings.City, "Dresden")));
        Club.SetTime("2026-01-10 12:00");
        _treasurer = await Phone.OpenAsync(await SignInAsync("Finanzen", "de-DE"), "/settings/books");

        await _treasurer.FillAsync(("Das Kassenbuch beginnt am", "2025-01-01"));
        await _treasurer.TapAsync("Speichern");
        await ImportAsync(
            "03.07.2025;Stadt Dresden;Hallenmiete Juli;-80,00;1.060,00",
            "01.12.2025;Ilka Roth;Spende Weihnachtsfeier;400,00;1.460,00",
            "20.12.2025;Musikhaus;Noten und Porto;-60,00;1.400,00");
        await ImportAsync(
            "03.01.2025;Stadt Dresden;Hallenmiete Januar;-80,00;920,00",
            $"01.03.2025;Ilka Roth;{PaymentReference.Of(ilka)};120,00;1.040,00",
            "05.05.2025;Ilka Roth;Spende Jugend;100,00;1.140,00");
        await CategoriseAsync();
        await CloseAsync();
        await _treasurer.TapAsync("Kassenbericht");
        await _treasurer.InspectAsync("books-report");
        var report = await PdfWords.ReadAsync(await _treasurer.DownloadAsync("Bericht als PDF"));

        string[] lines =
            ["Anfangsbestand 1.000,00 €", "Mitgliedsbeiträge 120,00 €", "Miete 160,00 €", "Porto 5,00 €", "Endbestand 1.400,00 €"];
        Assert.All(lines, line => Assert.Contains(line, report));
        Assert.Contains("Anfangsbestand Zugänge Abgänge Endbestand", report);
        Assert.DoesNotContain("Vorläufig", report);

        var receipt = await IssueReceiptsAsync();
        string[] words = ["Z-2026-0001", "Ilka Roth", "500,00 €", "fünfhundert Euro", "05.05.2025", "01.12.2025"];
        Assert.All(words, each => Assert.Contains(each, receipt));
    }

    private async Task ImportAsync(params string[] rows)
    {
        await _treasurer.MenuAsync("Kontoauszüge");
        var table = string.Join("\r\n", rows.Prepend("Buchungstag;Name;Verwendungszweck;Betrag;Saldo"));
        await _treasurer.UploadAsync("Kontoauszug", "Umsätze.csv", Encoding.Latin1.GetBytes(table));
        await _treasurer.TapAsync("Kontoauszug importieren");
        await _treasurer.SeeAsync("3 Umsätze", "Der Verein führt ein Kassenbuch");
    }

    private async Task CategoriseAsync()
    {
        await _treasurer.MenuAsync("Kassenbuch");
        await _treasurer.TapAsync("Ohne Kategorie (5)");
        await _treasurer.InspectAsync("books-unfiled");
        await _treasurer.TapAsync("Für alle 2 übernehmen");
        await _treasurer.SeeAsync("2 Buchungen haben ihre Kategorie.");
        await _treasurer.TapAsync("Für alle 2 übernehmen", "Musikhaus");

        await _treasurer.ChooseAsync("Kategorie", "Bürobedarf");
        await _treasurer.TapAsync("Aufteilen");
        var second = _treasurer.Page.GetByRole(AriaRole.Group, new() { Name = "Teil 2" });
        await second.GetByLabel("Kategorie", new() { Exact = true }).SelectOptionAsync(new SelectOptionValue { Label = "Porto" });
        await second.GetByLabel("Betrag").FillAsync("65");
        await _treasurer.TapAsync("Speichern");
        await _treasurer.SeeAsync("Die Teile ergeben 65,00 €, aufzuteilen sind aber 60,00 €.");
        await _treasurer.InspectAsync("books-split");
        await second.GetByLabel("Betrag").FillAsync("5");
        await _treasurer.TapAsync("Speichern");
        await _treasurer.UploadAsync("Foto oder PDF", "Rechnung.pdf", "%PDF-1.4 Noten"u8.ToArray());
        await _treasurer.TapAsync("Hochladen");
        await _treasurer.SeeAsync("Der Beleg ist gespeichert.", "Rechnung.pdf");
    }

    /// <returns>The text of what there is to print.</returns>
    private async Task<string> IssueReceiptsAsync()
    {
        foreach (var amount in new[] { "100", "400" })
        {
            await _treasurer.Page.GotoAsync($"/books?query={amount}");
            await _treasurer.TapAsync("Ilka Roth", "Wer hat gespendet?", "Auswählen");
            await _treasurer.SeeAsync("Gespendet von: Ilka Roth");
        }

        await _treasurer.MenuAsync("Kassenbuch");
        await _treasurer.TapAsync("Spenden", "Einstellungen für Spenden");
        await _treasurer.FillAsync(
            ("Steuerbegünstigter Zweck des Vereins", "Förderung des Sports"),
            ("Finanzamt", "Dresden-Nord"),
            ("Steuernummer", "202/140/12345"),
            ("Datum des Bescheids", "2024-03-15"),
            ("Vordruck für die Einzelbestätigung", "[name] gab [betrag] am [tag]."),
            ("Vordruck für die Sammelbestätigung", "[nummer]: [name] gab [betrag] ([betrag_in_worten])."));
        await _treasurer.TapAsync("Speichern");
        await _treasurer.MenuAsync("Kassenbuch");
        await _treasurer.TapAsync("Spenden", "Bestätigungen für 2025 ausstellen");
        await _treasurer.InspectAsync("books-receipts");
        await _treasurer.TapAsync("Bestätigungen ausstellen");
        return await PdfWords.ReadAsync(await _treasurer.DownloadAsync("Bestätigungen drucken (1)"));
    }

    private async Task CloseAsync()
    {
        await _treasurer.MenuAsync("Kassenbuch");
        await _treasurer.TapAsync("Konten");
        await _treasurer.SeeAsync("Stimmt mit dem Kontoauszug vom 20.12.2025 überein");
        await _treasurer.TapAsync("Jahresabschluss", "Jahr abschließen");
        await _treasurer.SeeAsync("6 Buchungen sind gesperrt.");
        await _treasurer.TapAsync("Jahr abschließen");
        await _treasurer.SeeAsync("Abgeschlossen am 10.01.2026");
    }
}
