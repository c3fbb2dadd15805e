using System.Text;
using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class StatementTests : BrowserTest
{
    [Fact]
    public async Task An_unknown_table_is_mapped_once_and_a_payment_is_set_aside_brought_back_and_split()
    {
        await Club.AddFeeTypeAsync();
        var (mia, timo) = (await Club.AddMemberAsync("Mia Roth", "2025-01-01"), await Club.AddMemberAsync("Timo Quandel", "2025-01-01"));
        var page = await SignInAsync();
        var person = await Phone.OpenAsync(page, "/statements");
        var table = Encoding.Latin1.GetBytes("Tag;Wer;Wofür;Wert\n01.06.2025;ROTH, MIA;Beitrag für zwei und Spende;200,00");

        await person.UploadAsync("Statement", "june.csv", table);
        await person.TapAsync("Import a statement");
        await person.ChooseAsync("Booking date", "Tag: 01.06.2025");
        await person.ChooseAsync("Amount", "Wert: 200,00");
        await person.ChooseAsync("Name", "Wer: ROTH, MIA");
        await person.ChooseAsync("Purpose", "Wofür: Beitrag für zwei und Spende");
        await person.TapAsync("Read it with these columns");
        await person.SeeAsync("Only a trial", "Will wait");
        await person.TapAsync("Import it like this", "Not a fee");
        await person.SeeAsync("Nothing waits");
        await person.TapAsync("Set aside", "Bring it back", "Choose a member");

        await page.GetByRole(AriaRole.Checkbox, new() { Name = "Mia Roth" }).CheckAsync();
        await person.FillAsync(("Name or member number", "quandel"));
        await page.Field("Name or member number").PressAsync("Enter");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "Timo Quandel" }).CheckAsync();
        await page.GetByText("Split it by amounts").ClickAsync();
        await person.FillAsync(("Part of Timo Quandel", "150"), ("No fee, such as a gift", "60"));
        await person.TapAsync("Book this");
        await person.SeeAsync("The parts come to €210.00, but the payment is €200.00.");
        await person.FillAsync(("Part of Timo Quandel", "20"));
        await person.TapAsync("Book this");

        Assert.Equal((0, 100), ((await Club.FeeAsync(mia)).Open, (await Club.FeeAsync(timo)).Open));
        await person.UploadAsync("Statement", "june.csv", table);
        await person.TapAsync("Import a statement");
        await Expect(page.GetByText("1 was imported before.")).ToBeVisibleAsync();
    }
}
