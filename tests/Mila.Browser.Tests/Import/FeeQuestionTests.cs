using Mila.Browser.Tests.Support;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Browser.Tests.Import;

public sealed class FeeQuestionTests : BrowserTest
{
    [Fact]
    public async Task The_preview_offers_to_create_a_fee_type_and_to_bill_only_from_this_year()
    {
        await Club.SendAsync(new SaveFeeType(null, new("Erwachsene", 120, Interval.Yearly)));
        var page = await SignInAsync(locale: "de-DE");
        await ImportWizardTests.UploadAsync(page, """
            Vorname;E-Mail;Eintritt;Beitragsart
            Ilka;ilka@example.org;01.05.1975;Erwachsene
            Timo;timo@example.org;01.01.2024;Jugend (U18)
            """);
        await page.GetByText("offen: 120,00").WaitForAsync();
        await page.InspectAsync("import-fees");

        await page.Field("Betrag in Euro").FillAsync("60");
        await page.Field("Betrag in Euro").PressAsync("Enter");
        await page.GetByText("offen: 180,00").WaitForAsync();
        await page.Field("Jedes Jahr seit dem jeweiligen Eintritt").CheckAsync();
        await page.GetByText("offen: 6.240,00").WaitForAsync();
        await page.Field("Erst ab 2025, dazu die Rückstände aus der Liste").CheckAsync();
        await page.GetByText("offen: 180,00").WaitForAsync();
        Assert.Single(await Club.SendAsync(new ListFeeTypes()));

        await page.Button("2 Zeilen importieren").ClickAsync();
        await page.Link("Mitglieder anzeigen").WaitForAsync();
        Assert.Equal([120m, 60m], await Club.QueryAsync<decimal>("SELECT amount FROM fees.items ORDER BY member_id"));
    }
}
