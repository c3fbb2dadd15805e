using Mila.Browser.Tests.Support;
using Mila.Membership.Joining.Application;
using Mila.Membership.Register.Domain;
using Mila.Payments.Mandates.Application;

namespace Mila.Browser.Tests;

/// <summary>A sports club's regulation, in German and by the words on the screen.</summary>
public sealed class RegulationTests : BrowserTest
{
    private static readonly string[] Departments = ["Handball", "Turnen"];

    [Fact]
    public async Task A_regulation_is_entered_a_family_joins_in_September_and_Januarys_run_is_made_in_December()
    {
        Club.SetTime("2026-09-15 12:00");
        await OpenJoinFormAsync();
        var office = await SignInAsync(locale: "de-DE");
        await EnterRegulationAsync(office);

        // The ceiling of 300.00 leaves the first child 26.00. Four months of each fee are 100.01, and four admissions 60.00.
        await ApplyAsFamilyAsync(firstYear: "160,01");
        await office.GotoAsync("/join-requests");
        await office.Link("Jule Wiesner").ClickAsync();
        await office.Button("Aufnehmen und Haushalt bilden").ClickAsync();
        await Expect(office.Locator("#household-open")).ToHaveTextAsync("160,01 €");
        await Expect(office.Locator("#household-items")).ToContainTextAsync(
            "36,00 € im Jahr, Familienhöchstbeitrag von 300,00 € erreicht, 4 von 12 Monaten");
        await office.InspectAsync("members-payer");
        var mother = Guid.Parse(new Uri(office.Url).Segments[^1]);
        await Club.SendAsync(new SaveMandate(mother, new(TestBank.Iban, SignedOn: new(2026, 9, 15))));

        Club.SetTime("2026-12-24 12:00");
        office = await SignInAsync(locale: "de-DE");
        await office.GotoAsync("/debits/new");
        await office.Field("Fällig am").FillAsync("2027-01-15");
        await office.Button("Vorschau aktualisieren").ClickAsync();
        await Expect(office.Locator("#plan")).ToHaveTextAsync("1 Lastschrift über 460,01 €.");
        await office.Button("Datei erstellen").ClickAsync();
        await Expect(office.Link("Datei herunterladen")).ToBeVisibleAsync();

        var file = await Club.DebitFileAsync(Guid.Parse(new Uri(office.Url).Segments[^1]));
        Assert.Equal(["460.01", "2027-01-15"], file.Texts("InstdAmt").Concat(file.Texts("ReqdColltnDt")));
        await office.GotoAsync("/fees/sums?year=2027");
        await Expect(office.Locator("#by-group tr", new() { HasText = "Turnen" })).ToContainTextAsync("58,00 €");
        await Expect(office.Locator("#by-group tr", new() { HasText = "Zusammen" })).ToContainTextAsync("300,00 €");
    }

    [Fact]
    public async Task The_regulation_is_read_in_sentences_and_its_calculator_explains_an_amount()
    {
        await OpenJoinFormAsync();
        var page = await SignInAsync(locale: "de-DE");
        await EnterRegulationAsync(page);

        await page.GotoAsync("/fee-regulation");
        await Expect(page.Locator("#regulation")).ToContainTextAsync("Ab 18 Jahren gilt stattdessen „Handball Erwachsene“.");
        await page.Field("Eintritt am").FillAsync("2025-09-15");
        await page.Field("Geboren am").FillAsync("2007-10-01");
        await page.Field("Handball").CheckAsync();
        await page.Button("Berechnen").ClickAsync();

        await Expect(page.Locator("#first-year")).ToContainTextAsync("49,00 € im Jahr, 4 von 12 Monaten");
        await Expect(page.Locator("#first-year tfoot")).ToContainTextAsync("43,33 €");
        await Expect(page.Locator("#next-year tfoot")).ToContainTextAsync("180,00 €");
        await page.InspectAsync("fee-regulation-calculated");
    }

    [Fact]
    public async Task A_quote_says_when_a_missing_birth_date_makes_it_the_price_for_the_youngest()
    {
        const string Warning = "Preis für die Jüngsten";
        await OpenJoinFormAsync();
        var office = await SignInAsync(locale: "de-DE");
        await EnterRegulationAsync(office);
        await office.GotoAsync("/fee-regulation");
        await office.Button("Berechnen").ClickAsync();
        await Expect(office.Locator("#first-year")).ToBeVisibleAsync();
        await Expect(office.Locator("#calculator")).Not.ToContainTextAsync(Warning);
        await office.Field("Handball").CheckAsync();
        await office.Button("Berechnen").ClickAsync();
        await Expect(office.Locator("#calculator")).ToContainTextAsync(Warning);

        var page = await OpenWindowAsync("de-DE");
        await page.GotoAsync("/join");
        await page.Field("Handball").CheckAsync();
        await Expect(page.Locator("#costs")).ToContainTextAsync(Warning);
        await page.Field("Geburtsdatum").FillAsync("1985-04-02");
        await Expect(page.Locator("#costs")).ToContainTextAsync("Handball Erwachsene");
        await Expect(page.Locator("#costs")).Not.ToContainTextAsync(Warning);
    }

    [Fact]
    public async Task Charges_come_from_a_file_after_a_preview_and_one_is_corrected()
    {
        var member = await Club.AddMemberAsync("Ilka Brandhoff");
        var file = Club.WriteFile("Stunden.csv", "Name;Stunden;Satz;Parzelle\nBrandhoff, Ilka;3;15,00;17"u8.ToArray());
        var page = await SignInAsync("Kassenwart", "de-DE");
        await page.GotoAsync("/charges/import");
        await page.Field("Datei").SetInputFilesAsync(file);
        await page.Field("Text für Zeilen ohne Text").FillAsync("Arbeitsstunden <2025>");

        await page.Button("Vorschau zeigen").ClickAsync();
        await Expect(page.Locator("#summary")).ToContainTextAsync("1 neuer Einmalbetrag über 45,00 €.");
        await page.InspectAsync("charges-preview");
        await page.Button("Diese Beträge berechnen").ClickAsync();
        await page.Link("Ilka Brandhoff").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Arbeitsstunden <2025>");
        await page.Field("Oder Menge").FillAsync("2,5");
        await page.Button("Speichern").ClickAsync();

        await Expect(page.Locator("#open-amount")).ToHaveTextAsync("37,50 €");
        Assert.Equal(37.5m, (await Club.FeeAsync(member)).Open);
    }

    [Fact]
    public async Task A_payer_sees_the_households_items_and_a_child_only_its_own()
    {
        await Club.AddFeeTypeAsync();
        var user = await Club.UserAsync("Mitglied");
        var (mother, child) = (
            await Club.AddMemberAsync("Ilka Brandhoff", "2025-01-01"), await Club.AddMemberAsync("Mia Brandhoff", "2025-01-01"));
        await Club.AddHouseholdAsync(mother, [mother], [child]);

        await LinkAsync(user, mother);
        var page = await OpenOwnPageAsync(user, mother);
        await Expect(page.Locator("#household-items")).ToContainTextAsync("Mia Brandhoff");

        await LinkAsync(user, child);
        await page.GotoAsync($"/members/{child}");
        await Expect(page.Locator("#fees")).ToContainTextAsync("Ilka Brandhoff pays for this member.");
        await Expect(page.Locator("#household-items, #household-open")).ToHaveCountAsync(0);
    }

    private static async Task EnterRegulationAsync(IPage page)
    {
        await EnterTypeAsync(page, "Grundbeitrag", "36", () => page.Field("Aufnahmegebühr in Euro").FillAsync("15"));
        await EnterTypeAsync(page, "Handball Erwachsene", "144", () => Task.CompletedTask);
        await EnterTypeAsync(page, "Handball Jugend", "49", async () =>
        {
            await page.Field("Alle in der Gruppe").SelectOptionAsync("Handball");
            await page.Locator("#successor_age").FillAsync("18");
            await page.Locator("#successor_id").SelectOptionAsync("Handball Erwachsene (144,00 € jährlich)");
            await page.InspectAsync("fee-types-options");
        });
        await EnterTypeAsync(page, "Turnen", "29", () => page.Field("Alle in der Gruppe").SelectOptionAsync("Turnen"));

        await page.GetByText("Mehr", new() { Exact = true }).ClickAsync();
        await page.Link("Neuer Familienhöchstbeitrag").ClickAsync();
        await page.Field("Name").FillAsync("Familie");
        await page.Field("Höchstens Euro im Beitragsjahr").FillAsync("300");
        await page.Field("Ein Kind zählt nicht mehr mit ab dem Alter von").FillAsync("18");
        foreach (var type in await page.Locator("[name=FeeTypeIds]").AllAsync())
        {
            await type.CheckAsync();
        }

        await page.Button("Speichern").ClickAsync();
        await Expect(page.GetByText("Ein Haushalt zahlt höchstens 300,00 € im Jahr")).ToBeVisibleAsync();
    }

    private static async Task EnterTypeAsync(IPage page, string name, string amount, Func<Task> enterOptions)
    {
        await page.GotoAsync("/fee-types/new");
        await page.Field("Name").FillAsync(name);
        await page.Field("Betrag in Euro").FillAsync(amount);
        await Expect(page.Field("Aufnahmegebühr in Euro")).ToBeHiddenAsync();
        await page.GetByText("Mehr: Gruppen").ClickAsync();
        await page.Field("Der erste Zeitraum kostet nur die Monate ab Beginn").CheckAsync();
        await enterOptions();
        await page.Button("Speichern").ClickAsync();
        await Expect(page.GetByText("Die Beitragsart ist gespeichert.")).ToBeVisibleAsync();
    }

    private async Task OpenJoinFormAsync()
    {
        await Club.EnableMailAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFieldAsync("Geburtsdatum", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });
        await Club.SetAsync("join.groups", $"{await Club.AddGroupAsync(Departments[0])},{await Club.AddGroupAsync(Departments[1])}");
        await Club.SetAsync("join.required_fields", "custom_fields.geburtsdatum");
        await Club.SetAsync("join.enabled", "true");
        await Club.SetAsync("join.family", "true");
        await Club.SetAsync("members.email_policy", "optional_shared");
    }

    private async Task ApplyAsFamilyAsync(string firstYear)
    {
        var page = await OpenWindowAsync("de-DE");
        await page.GotoAsync("/join");
        await page.Locator("#first_name").FillAsync("Jule");
        await page.Locator("#last_name").FillAsync("Wiesner");
        await page.Locator("#email").FillAsync("jule@example.org");
        await page.Field("Geburtsdatum").FillAsync("1985-04-02");
        await page.Field("Handball").CheckAsync();
        await page.Field("Turnen").CheckAsync();
        (string Name, string Born, string Department)[] relatives =
            [("Ben", "1986-07-20", "Turnen"), ("Mia", "2014-03-01", "Handball"), ("Ole", "2017-11-11", "Handball")];
        foreach (var (index, (name, born, department)) in relatives.Index())
        {
            await page.Button("Familienmitglied hinzufügen").ClickAsync();
            var relative = page.Locator($"#relative-{index + 1}");
            await relative.GetByLabel("Vorname").FillAsync(name);
            await relative.GetByLabel("Geburtsdatum").FillAsync(born);
            await relative.Locator("[name$=role]").SelectOptionAsync(index == 0 ? "adult" : "child");
            await relative.GetByLabel(department, new() { Exact = true }).CheckAsync();
        }

        await Expect(page.Locator("#costs tfoot")).ToContainTextAsync(firstYear);
        await page.Locator("#consent").CheckAsync();
        await page.Button("Antrag senden").ClickAsync();
        await page.WaitForURLAsync("**/join?sent");
        await Club.SendAsync(
            new ConfirmJoinRequest((await Club.MailToAsync("jule@example.org"))[^1].Link.Query.Split('=')[1]), Actor.Anonymous);
    }

    private async Task LinkAsync(Actor user, Guid member) => await Club.QueryAsync<int>(
        $"UPDATE membership.members SET user_id = NULL; UPDATE membership.members SET user_id = '{user.UserId}' WHERE id = '{member}'");

    private async Task<IPage> OpenOwnPageAsync(Actor user, Guid member)
    {
        var page = await OpenWindowAsync();
        await page.GotoAsync("/sign-in");
        await page.FillAsync("#email", user.Name);
        await page.FillAsync("#password", TestAccounts.Password);
        await page.PressAsync("#password", "Enter");
        await page.WaitForURLAsync($"/members/{member}");
        return page;
    }
}
