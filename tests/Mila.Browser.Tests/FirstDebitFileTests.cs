using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mila.Browser.Tests.Support;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Browser.Tests;

public sealed class FirstDebitFileTests : BrowserTest
{
    private const string List = $"""
        Vorname;Nachname;E-Mail;Eintritt;Beitragsart;IBAN;Zahlart
        Ilka;Roth;ilka@example.org;01.01.2025;Erwachsene;{TestBank.Iban};Lastschrift
        Timo;Quandel;timo@example.org;01.01.2025;Erwachsene;{TestBank.OtherIban};Lastschrift
        Udo;Lindner;udo@example.org;01.01.2025;Erwachsene;DE02100500000054540402;Überweisung
        Mia;Dorn;mia@example.org;01.01.2025;Erwachsene;bar;
        """;

    private IPage _page = null!;
    private int _pages;
    private int _clicks;

    [Theory]
    [InlineData("de-DE")]
    [InlineData("en-GB")]
    public async Task The_main_buttons_lead_from_the_set_up_link_to_a_debit_file_in_ten_pages_and_twenty_clicks(string locale)
    {
        await Club.SendAsync(new SaveFeeType(null, new("Erwachsene", 60, Interval.Yearly)));
        _page = await OpenWindowAsync(locale);
        await SetUpAsync();
        await ImportAsync();
        await EnterBankAccountAsync();

        await SeeAsync("#plan", "new-run");
        await Expect(_page.Locator(".drop-item", new() { HasText = "Udo Lindner" })).ToContainTextAsync(new Regex("transfer|Überweisung"));
        await GoOnAsync();
        await SeeAsync(".figures", "run");
        var download = await _page.RunAndWaitForDownloadAsync(GoOnAsync);

        var file = XDocument.Load(await download.PathAsync());
        Assert.Equal(["60.00", "60.00"], file.Texts("InstdAmt"));
        Assert.Equal(["Ilka Roth", "TSV Sonnenberg", "Timo Quandel"], file.Texts("Nm").Distinct().Order(StringComparer.Ordinal));
        TestContext.Current.TestOutputHelper!.WriteLine($"{_pages} pages, {_clicks} clicks");
        Assert.True(_pages <= 10 && _clicks <= 20, $"{_pages} pages, {_clicks} clicks");
        await _page.GotoAsync("/");
        await Expect(_page.Locator(".first-steps")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_mandates_page_switches_the_way_of_paying()
    {
        var member = await Club.AddPayerAsync("Ilka Roth");
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync($"/members/{member}/mandate");
        await Expect(page.Field("Lastschrift")).ToBeCheckedAsync();
        await page.InspectAsync("mandate-way");

        await page.Field("Bar").CheckAsync();
        await page.Button("Zahlungsweg ändern").ClickAsync();

        await Expect(page.GetByText("Zahlt bar. Es wird nichts abgebucht.")).ToBeVisibleAsync();
        await page.InspectAsync("pays-cash");
    }

    private async Task SetUpAsync()
    {
        await _page.GotoAsync(Regex.Match(string.Join('\n', await (await ServerAsync()).ConsoleLinesAsync()), @"http\S+/setup\S+").Value);
        await SeeAsync("#email", "setup");
        await FillAsync("[name='Input.ClubName']", "TSV Sonnenberg");
        await FillAsync("#email", "kasse@example.org");
        await FillAsync("[name='Input.Password']", TestAccounts.Password);
        await FillAsync("[name='Input.RepeatedPassword']", TestAccounts.Password);
        await GoOnAsync();
        await SeeAsync(".first-steps", "start");
        await GoOnAsync();
    }

    private async Task ImportAsync()
    {
        await SeeAsync("input[type=file]", "upload");
        _clicks++;
        await _page.SetInputFilesAsync(
            "input[type=file]", new FilePayload { Name = "Mitglieder.csv", MimeType = "text/csv", Buffer = Encoding.UTF8.GetBytes(List) });
        await GoOnAsync();
        await SeeAsync("#questions", "preview");
        await AnswerAsync(() => _page.CheckAsync("#questions [value=join_date]"));
        await GoOnAsync();
        await SeeAsync("a[href='/settings/bank'].btn-primary", "result");
        await GoOnAsync();
    }

    private async Task EnterBankAccountAsync()
    {
        await SeeAsync("[name='Input.Iban']", "bank");
        await FillAsync("[name='Input.Iban']", "DE02 3006 0601 0002 4746 89");
        await FillAsync("[name='Input.CreditorId']", "DE98ZZZ09999999999");
        await GoOnAsync();
        await SeeAsync("a[href='/debits/new'].btn-primary", "bank-saved");
        await GoOnAsync();
    }

    // The preview follows each answer, as a new attempt.
    private async Task AnswerAsync(Func<Task> answer)
    {
        _clicks++;
        var attempt = await _page.GetAttributeAsync("[name=attempt]", "value");
        await answer();
        await _page.WaitForSelectorAsync($"[name=attempt]:not([value='{attempt}'])", new() { State = WaitForSelectorState.Attached });
    }

    private async Task SeeAsync(string selector, string name)
    {
        _pages++;
        await _page.WaitForSelectorAsync(selector, new() { State = WaitForSelectorState.Attached });
        await _page.InspectAsync($"way-{_pages}-{name}");
    }

    // Each field counts as a click, as for someone who does not use the Tab key.
    private Task FillAsync(string selector, string text)
    {
        _clicks++;
        return _page.FillAsync(selector, text);
    }

    // Fails on a page that has several main buttons.
    private Task GoOnAsync()
    {
        _clicks++;
        return _page.Locator("main .btn-primary:visible").ClickAsync();
    }
}
