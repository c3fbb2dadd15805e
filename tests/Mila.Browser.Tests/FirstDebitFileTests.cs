using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Mila.Browser.Tests.Support;

namespace Mila.Browser.Tests;

public sealed class FirstDebitFileTests : BrowserTest
{
    private readonly TreasurersWorkbook _workbook = new();
    private IPage _page = null!;
    private int _pages;
    private int _clicks;

    [Theory]
    [InlineData("de-DE")]
    [InlineData("en-GB")]
    public async Task The_main_buttons_lead_from_the_set_up_link_to_a_debit_file_in_ten_pages_and_twenty_clicks(string locale)
    {
        _page = await OpenWindowAsync(locale);
        await SetUpAsync();
        await ImportAsync("Mitglieder.xlsx", await _workbook.BytesAsync());
        await SeeAsync("a[href='/settings/bank'].btn-primary", "result");
        await GoOnAsync();
        await EnterBankAccountAsync();

        await SeeAsync("#plan", "new-run");
        await GoOnAsync();
        await SeeAsync(".figures", "run");
        var download = await _page.RunAndWaitForDownloadAsync(GoOnAsync);

        var file = XDocument.Load(await download.PathAsync());
        var debits = file.Descendants().Where(element => element.Name.LocalName == "DrctDbtTxInf").Select(debit => new XDocument(debit));
        Assert.Equal(
            _workbook.Debits,
            debits.ToDictionary(
                debit => debit.Texts("IBAN")[0], debit => decimal.Parse(debit.Texts("InstdAmt")[0], CultureInfo.InvariantCulture)));
        Assert.Equal([_workbook.Open], await Club.QueryAsync<decimal>("SELECT sum(amount) FROM fees.items WHERE status = 'unpaid'"));
        Assert.Equal([450L], await Club.QueryAsync<long>("SELECT count(*) FROM membership.members"));
        TestContext.Current.TestOutputHelper!.WriteLine($"{_pages} pages, {_clicks} clicks");
        Assert.True(_pages <= 10 && _clicks <= 20, $"{_pages} pages, {_clicks} clicks");
        await _page.GotoAsync("/");
        await Expect(_page.Locator(".first-steps")).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("de-DE")]
    public async Task The_main_buttons_lead_a_list_without_fees_to_a_debit_of_this_years_fee(string locale)
    {
        _page = await OpenWindowAsync(locale);
        await SetUpAsync();
        await ImportAsync("Mitglieder.csv", """
            Vorname;Nachname;E-Mail;Eintritt;IBAN;Mandatsdatum
            Ilka;Roth;ilka@example.org;01.03.1998;DE89370400440532013000;01.02.2014
            """u8.ToArray());
        await SeeAsync("a[href='/fee-types/new'].btn-primary", "result-without-fees");
        await GoOnAsync();
        await SeeAsync("[name='Input.Amount']", "first-fee-type");
        await FillAsync("[name='Input.Name']", "Erwachsene");
        await FillAsync("[name='Input.Amount']", "60");
        await GoOnAsync();
        await SeeAsync("[name=fromThisYear]", "first-assignment");
        await GoOnAsync();
        await SeeAsync("[type=hidden][name=fromThisYear]", "confirm-assignment");
        await GoOnAsync();
        await SeeAsync(".first-steps", "start-with-fees");
        await GoOnAsync();
        await EnterBankAccountAsync();
        await SeeAsync("#plan", "new-run");
        await GoOnAsync();
        await SeeAsync(".figures", "run");
        var download = await _page.RunAndWaitForDownloadAsync(GoOnAsync);

        Assert.Equal(["60.00"], XDocument.Load(await download.PathAsync()).Texts("InstdAmt"));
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

    private async Task ImportAsync(string name, byte[] bytes)
    {
        await SeeAsync("input[type=file]", "upload");
        _clicks++;
        var upload = new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes };
        await _page.SetInputFilesAsync("input[type=file]", upload);
        await GoOnAsync();
        await SeeAsync("#summary", "preview");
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
