using Mila.Browser.Tests.Support;
using Mila.MembershipFees.Ledger.Application;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;

namespace Mila.Browser.Tests;

public sealed class MandateAndRefundTests : BrowserTest
{
    private Guid _ilka;
    private Guid _mia;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        _ilka = await Club.AddPayerAsync("Ilka Roth", reference: "FAM-1");
        _mia = await Club.AddMemberAsync("Mia Roth", "2025-01-01");
    }

    [Fact]
    public async Task Credit_is_refunded_to_a_mandates_account_and_to_a_typed_one_and_the_file_is_cancelled()
    {
        await Club.SendAsync(new RecordPayment(_ilka, new(150)));
        await Club.SendAsync(new RecordPayment(_mia, new(125.50m)));
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync("/debits");
        await page.Link("Erstattungen").ClickAsync();
        await page.Link("Guthaben erstatten").ClickAsync();

        await page.GetByText("Konto eintragen").ClickAsync();
        await page.Field("IBAN für Mia Roth").FillAsync(TestBank.OtherIban);
        await page.Locator($"#account_holder_{_mia:N}").FillAsync("Mia Roth");
        await page.Button("Datei erstellen").ClickAsync();
        await Expect(page.Locator(".field-error")).ToContainTextAsync("Kreuzen Sie diese Person auch an");
        await page.InspectAsync("refund-without-tick");
        await page.GetByRole(AriaRole.Checkbox, new() { Name = "Mia Roth" }).CheckAsync();
        await page.Button("Datei erstellen").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("2 Überweisungen, zusammen 35,50");
        await page.Button("Datei erstellen").ClickAsync();

        await page.InspectAsync("refund-file");
        var download = await page.RunAndWaitForDownloadAsync(() => page.Link("Datei herunterladen").ClickAsync());
        Assert.Contains(TestBank.OtherIban, await File.ReadAllTextAsync(await download.PathAsync()));
        await page.Button("Erstattungen stornieren").ClickAsync();
        await page.InspectAsync("refund-cancel");
        await page.Button("Erstattungen stornieren").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("darf nicht zur Bank");
    }

    [Fact]
    public async Task A_further_child_joins_the_mandate_with_a_new_holder_and_address_after_a_question()
    {
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync($"/members/{_mia}/mandate");
        await page.Locator("#iban").FillAsync(TestBank.Iban);
        await page.Locator("#account_holder").FillAsync("Jan Roth");
        await page.Locator("#signed_on").FillAsync("");
        await page.Locator("#reference").FillAsync("FAM-1");
        await page.Locator("#holder-address summary").ClickAsync();
        await page.Locator("#city").FillAsync("Zürich");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator("#country-error")).ToBeVisibleAsync();
        await page.InspectAsync("mandate-with-address");

        await page.Locator("#country").SelectOptionAsync("CH");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("auf Jan Roth statt auf Ilka Roth");
        await page.InspectAsync("mandate-shared-question");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator("dl.facts").Last).ToContainTextAsync("Zürich, CH");

        await page.GotoAsync($"/members/{_ilka}/mandate");
        await page.Locator("#city").FillAsync("");
        await page.Locator("#country").SelectOptionAsync("");
        await page.Button("Speichern").ClickAsync();
        await Expect(page.Locator("dl.facts").Last).ToContainTextAsync("Jan Roth");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("Zürich");
    }

    [Fact]
    public async Task A_run_shows_a_revoked_mandate_and_a_short_notice()
    {
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-06-20"))));
        await Club.SendAsync(new ActOnMandate(_ilka, MandateAction.Revoke));
        var page = await SignInAsync("Kassenwart", "de-DE");

        await page.GetByText("hat kein Mandat mehr").ClickAsync();

        await Expect(page.Locator("main")).ToContainTextAsync("bleiben nur 5 Tage");
        Assert.EndsWith($"/debits/{run}", page.Url);
        await page.InspectAsync("run-with-warnings");
    }
}
