using Mila.Browser.Tests.Support;
using Mila.Membership.Register.Application.Members;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Statements.Application;

namespace Mila.Browser.Tests;

public sealed class CollectingTests : BrowserTest
{
    private Guid _oma;
    private Guid _mia;

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        _oma = await Club.AddContactAsync("Jördís Lindner");
        _mia = await Club.AddMemberAsync("Mia Roth", "2025-01-01");
        await Club.AddHouseholdAsync(_oma, [], [_mia, await Club.AddMemberAsync("Ben Roth", "2024-01-01")]);
    }

    [Fact]
    public async Task A_tick_leaves_one_child_out_of_a_run()
    {
        await Club.SendAsync(new SaveMandate(_oma, new(TestBank.Iban, SignedOn: Day("2025-01-10")), OfContact: true));
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync("/debits/new");

        await page.GetByText("Von wem eingezogen wird").ClickAsync();
        await page.Field("Mia Roth auslassen").CheckAsync();
        await page.Button("Auswahl übernehmen").ClickAsync();
        await Expect(page.Locator("#plan")).ToContainTextAsync("1 Lastschrift über 240,00");
        await page.InspectAsync("run-with-tick");
        await page.Button("Datei erstellen").ClickAsync();

        await Expect(page.Locator("tbody")).ToContainTextAsync("Ben Roth");
        await Expect(page.Locator("tbody")).Not.ToContainTextAsync("Mia Roth");
        await page.InspectAsync("run-of-household");
    }

    [Fact]
    public async Task A_tick_outlasts_the_question_before_reminders_go_out()
    {
        await Club.SetAsync("reminders.charge_1", "2.50");
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync("/reminders");

        await page.Locator("#payers summary").ClickAsync();
        await page.Field("Mia Roth auslassen").CheckAsync();
        await page.InspectAsync("reminder-with-tick");
        await page.Button("Weiter").ClickAsync();
        await page.Button("Jetzt senden").ClickAsync();

        await Expect(page.Link("Briefe drucken (1)")).ToBeVisibleAsync();
        await page.GotoAsync($"/contacts/{_oma}");
        await Expect(page.Locator("main")).ToContainTextAsync("Zahlungsaufforderung, 242,50");
    }

    [Fact]
    public async Task A_returned_debit_is_reminded_of_and_the_next_level_waits()
    {
        await Club.SendAsync(new SaveMandate(_oma, new(TestBank.Iban, SignedOn: Day("2025-01-10")), OfContact: true));
        var run = await Club.SendAsync(new CreateDebitRun(new(Day("2025-07-01"))));
        var debit = (await Club.SendAsync(new GetDebitRun(run, new()))).Debits.Items.Single().Debit;
        await Club.SendAsync(new ImportStatement(TestBank.Camt(TestBank.Entry(-360, endToEnd: debit.EndToEndId, returned: "AC04"))));
        var page = await SignInAsync(locale: "de-DE");
        await page.GotoAsync("/reminders");
        await page.Link("Text ändern").ClickAsync();
        await page.InspectAsync("reminder-texts");

        await page.GotoAsync("/reminders");
        await Expect(page.Locator("main")).ToContainTextAsync("vom 01.07.2025 kam zurück");
        await page.InspectAsync("reminder-of-return");
        await page.Button("Weiter").ClickAsync();
        await page.Button("Jetzt senden").ClickAsync();

        await page.GotoAsync("/reminders?level=2");
        await Expect(page.Locator("#waiting")).ToContainTextAsync("1 Person steht ab dem 30.06.2025 an");
        await page.InspectAsync("reminder-not-yet-due");
    }

    [Fact]
    public async Task A_payer_who_has_left_is_kept_as_a_contact()
    {
        var ilka = await Club.AddPayerAsync("Ilka Quandel");
        var household = await Club.AddHouseholdAsync(ilka, [ilka], [await Club.AddMemberAsync("Timo Quandel", "2025-01-01")]);
        await Club.SendAsync(new SetExitDate([ilka], Day("2025-05-31")));
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync($"/households/{household}");
        await page.InspectAsync("payer-has-left");

        await page.Button("Als Kontakt weiterführen").ClickAsync();
        await page.InspectAsync("payer-as-contact");
        await page.Button("Als Kontakt weiterführen").ClickAsync();

        await page.Locator(".facts a").ClickAsync();
        await Expect(page).ToHaveURLAsync(new System.Text.RegularExpressions.Regex("/contacts/"));
    }

    [Fact]
    public async Task An_invoice_is_made_for_a_childs_payer_and_cancelled()
    {
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync($"/members/{_mia}?tab=payment");
        await page.InspectAsync("payment-of-child");
        await page.Link("Wie Jördís Lindner zahlt").ClickAsync();
        await page.Link("Rechnung erstellen").ClickAsync();
        await Expect(page.Locator("#plan")).ToContainTextAsync("1 Rechnung über 360,00");
        await page.InspectAsync("invoice-preview");

        await page.Button("Erstellen und senden").ClickAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.Link("PDF herunterladen").ClickAsync());
        Assert.Equal("2025-0001.pdf", download.SuggestedFilename);
        await page.Button("Rechnung stornieren").ClickAsync();
        await Expect(page.Locator("main")).ToContainTextAsync("bleibt geschuldet");
        await page.Button("Rechnung stornieren").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync("Stornorechnung 2025-0002");
        await page.InspectAsync("credit-note");
        await page.Link("Jördís Lindner").ClickAsync();
        await page.InspectAsync("payment-of-contact");
    }
}
