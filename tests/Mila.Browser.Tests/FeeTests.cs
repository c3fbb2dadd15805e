using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class FeeTests : BrowserTest
{
    [Fact]
    public async Task A_member_joins_pays_a_part_changes_their_fee_type_and_leaves()
    {
        await Club.AddFeeTypeAsync("Ermäßigt", 60);
        await Club.AddFeeTypeAsync("Erwachsene", 120);
        var page = await SignInAsync("Kassenwart", "de-DE");
        var open = page.Locator("#open-amount");

        await page.GotoAsync("/members/new");
        await page.Field("Vorname").FillAsync("Ilka");
        await page.Field("E-Mail").FillAsync("ilka@example.org");
        await page.Field("Eintritt").FillAsync("2024-03-15");
        await page.Button("Mitglied anlegen").ClickAsync();
        await Expect(open).ToHaveTextAsync("240,00 €");

        await page.Link("Zahlung erfassen").ClickAsync();
        await page.Field("Betrag in Euro").FillAsync("12.50");
        await page.Button("Zahlung erfassen").ClickAsync();
        await Expect(open).ToHaveTextAsync("227,50 €");

        await page.Link("Beitrag ändern").ClickAsync();
        await page.Field("Beitragsart").SelectOptionAsync(new SelectOptionValue { Index = 0 });
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("Unterschied von -60,00 €");
        await page.InspectAsync("confirmation");
        await page.Button("Speichern").ClickAsync();
        await Expect(open).ToHaveTextAsync("167,50 €");

        await page.Link("Bearbeiten").ClickAsync();
        await page.Field("Austritt").FillAsync("2024-12-31");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("1 Beitrag über 60,00 € entfällt");
        await page.Button("Zurück").ClickAsync();
        await Expect(page.Field("Austritt")).ToHaveValueAsync("2024-12-31");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator(".note")).ToBeVisibleAsync();
        await page.Button("Speichern").ClickAsync();
        await Expect(open).ToHaveTextAsync("107,50 €");
        await Expect(page.Link("Wiedereintritt")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Many_cycles_are_marked_paid_after_a_look_at_their_count_and_sum()
    {
        await Club.AddFeeTypeAsync();
        await Task.WhenAll(Club.AddMemberAsync("Anna", "2024-01-01"), Club.AddMemberAsync("Ben", "2025-01-01"));
        var page = await SignInAsync("Kassenwart");
        await page.GotoAsync("/fees");

        await page.Field("Select all 2").CheckAsync();
        await page.Button("Mark as paid").ClickAsync();
        await Expect(page.Locator(".note")).ToContainTextAsync("2 payments, together €240.00");
        await page.Button("Save").ClickAsync();

        await Expect(page.Locator("#sums dd")).ToHaveTextAsync(["€240.00", "€240.00", "€0.00"]);
        await page.Link("Who owes").ClickAsync();
        await Expect(page.Locator("a.row-link")).ToHaveTextAsync(["Anna"]);
    }
}
