using System.Text;
using MediatR;
using Microsoft.Extensions.DependencyInjection;
using Mila.Browser.Tests.Support;
using Mila.Membership.Contracts;

namespace Mila.Browser.Tests.Import;

public sealed class ImportWizardTests : BrowserTest
{
    private const string Clean = """
        Vorname;Nachname;E-Mail;Straße;PLZ;Ort;Eintritt
        Ilka;Brandhoff;ilka@example.org;Am Hang 3;01067;Dresden;15.03.2024
        Timo;Süßkamp;timo@example.org;Ring 12;50667;Köln;01.01.2019
        """;

    private const string Untidy = """
        Mitgliederliste 2025
        Mitgliedsnummer;Vorname;Nachname;E-Mail;PLZ;Heimat;Eintritt;Geburtstag;Trikot
        1;Anna;Roth;anna@example.org;1067;Dresden;03/04/2024;14.03.1987;38
        2;Mia;Roth;roth@example.org;50667;Köln;05/06/2020;01.02.2012;
        3;Ben;Roth;roth@example.org;50667;Köln;05/06/2020;09.11.2015;140
        4;Udo;Quandel;udo@example.org;50667;Köln;31.02.2024;;
        """;

    [Fact]
    public async Task A_clean_list_takes_a_drop_one_look_and_one_click_and_can_be_undone()
    {
        var page = await SignInAsync();
        await page.Locator(".first-steps a[href='/members/import']").ClickAsync();
        await page.WaitForURLAsync("/members/import");

        var dropped = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'Mitglieder.csv')); return data; }", Clean);
        await page.DispatchEventAsync("main", "drop", new { dataTransfer = dropped });
        await Expect(page.Button("Import 2 rows")).ToBeVisibleAsync(new() { Timeout = 30_000 });
        await Expect(page.GetByRole(AriaRole.Cell, new() { Name = "15 Mar 2024" })).ToBeVisibleAsync();
        await page.InspectAsync("import-preview");
        Assert.Empty(await Club.NamesAsync());

        await page.Button("Import 2 rows").ClickAsync();
        await page.Link("Show members").WaitForAsync();
        Assert.Equal(["Ilka Brandhoff", "Timo Süßkamp"], await Club.NamesAsync());

        await page.Button("Undo import").ClickAsync();
        await page.GetByText("Members removed: 2.").WaitForAsync();
        await page.InspectAsync("import-undo");
        await page.Button("Undo import").ClickAsync();
        await page.GetByText("The import is undone.").WaitForAsync();
        Assert.Empty(await Club.NamesAsync());

        await page.GotoAsync("/members/import");
        await Expect(page.GetByRole(AriaRole.Row, new() { Name = "Mitglieder.csv" })).ToContainTextAsync("Undone");
    }

    [Fact]
    public async Task An_untidy_list_is_settled_in_the_preview()
    {
        await Club.AddMemberAsync("Anna Lange", more: new() { Email = "anna@example.org" });
        var page = await SignInAsync(locale: "de-DE");
        await UploadAsync(page, Untidy);

        await Expect(page.Field("3. April: Der Tag steht vorn")).ToBeCheckedAsync(new() { Timeout = 30_000 });
        await Expect(page.Field("Mitglieder ohne E-Mail-Adresse und gemeinsame Adressen zulassen")).ToBeCheckedAsync();
        await Expect(page.Locator("#created")).ToHaveTextAsync("2");
        await page.InspectAsync("import-questions");
        await page.Field("Mitglieder nicht ändern und diese Zeilen als fehlerhaft zählen").CheckAsync();
        await Expect(page.Locator("#updated")).ToHaveTextAsync("0");
        await page.Field("Vorhandene Mitglieder aktualisieren").CheckAsync();
        await Expect(page.Locator("#updated")).ToHaveTextAsync("1");
        await page.Field("Heimat").FocusAsync();
        await page.Field("Heimat").SelectOptionAsync("city");
        await page.GetByText("1 Spalte würde nicht übernommen").WaitForAsync();
        await Expect(page.Field("Heimat")).ToBeFocusedAsync();
        await page.Button("Als neue Felder übernehmen").ClickAsync();
        await Expect(page.Field("Trikot").Locator("option:checked")).ToContainTextAsync("Neues Feld (");
        await Expect(page.Field("Geburtstag").Locator("option:checked")).ToHaveTextAsync("Neues Feld (Datum)");
        await page.InspectAsync("import-settled");

        await page.Button("Die 3 gültigen Zeilen importieren").ClickAsync();
        await page.Link("Mitglieder anzeigen").WaitForAsync();
        await page.InspectAsync("import-partial");
        var download = await page.RunAndWaitForDownloadAsync(() => page.Link("Fehlerhafte Zeilen herunterladen").ClickAsync());

        Assert.Contains("Zeile 6, Eintritt: „31.02.2024“", await File.ReadAllTextAsync(await download.PathAsync()));
        Assert.Equal(["Ben Roth", "Mia Roth"], (await Club.SearchAsync("Köln")).Order());
        Assert.Equal(["Anna Roth", "Ben Roth", "Mia Roth"], await Club.NamesAsync());
    }

    [Theory]
    [InlineData("en-GB")]
    [InlineData("de-DE")]
    public async Task A_long_untidy_workbook_opens_with_its_questions_answered_and_a_year_later_with_its_changes(string locale)
    {
        var page = await SignInAsync(locale: locale);
        var import = page.Locator("button[name=import]");

        await UploadAsync(page, "Mitglieder.xlsx", UntidyWorkbook.Of(isYearLater: false));
        await Expect(page.Locator("#created")).ToHaveTextAsync("450", new() { Timeout = 60_000 });
        await Expect(page.Locator("#rejected")).ToHaveTextAsync("0");
        await Expect(page.Locator("#questions :checked")).ToHaveCountAsync(3);
        await page.InspectAsync("import-workbook");
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollHeight"), 0, 2000);
        await page.Locator("#warnings > summary").ClickAsync();
        await page.Locator("#rows > summary").ClickAsync();
        await page.Locator("#warnings details", new() { Has = page.Locator(".remark-more") }).First.Locator("summary").ClickAsync();
        await page.InspectAsync("import-workbook-opened");
        await import.ClickAsync();
        await page.Locator("#import a[href='/members']").WaitForAsync(new() { Timeout = 60_000 });
        await page.InspectAsync("import-workbook-result");
        Assert.Equal([44L], await Club.QueryAsync<long>("SELECT count(*) FROM membership.households"));

        await UploadAsync(page, "Mitglieder.xlsx", UntidyWorkbook.Of(isYearLater: true));
        await Expect(page.Locator("#updated")).ToHaveTextAsync("21", new() { Timeout = 60_000 });
        await Expect(page.Locator("#created")).ToHaveTextAsync("0");
        await page.InspectAsync("import-workbook-again");
        await page.Locator(".import-subject select").First.SelectOptionAsync("add");
        await Expect(page.Locator("#created")).ToHaveTextAsync("1", new() { Timeout = 60_000 });
    }

    [Fact]
    public async Task Without_scripts_a_changed_mapping_is_previewed_before_it_is_imported()
    {
        var page = await SignInAsync(withScripts: false);
        await UploadAsync(page, Clean);
        await RefreshUntilAsync(page, page.Button("Import 2 rows"));

        await page.GetByText("Where the columns go").ClickAsync();
        await page.Field("Nachname").SelectOptionAsync("ignore");
        await page.Button("Import 2 rows").ClickAsync();
        await RefreshUntilAsync(page, page.GetByText("Left out by choice: Nachname"));
        Assert.Empty(await Club.NamesAsync());

        await page.Button("Import 2 rows").ClickAsync();
        await RefreshUntilAsync(page, page.Link("Show members"));
        Assert.Equal(["Ilka", "Timo"], await Club.NamesAsync());
    }

    [Fact]
    public async Task A_long_run_shows_its_progress_survives_its_tab_and_can_be_cancelled()
    {
        var gate = new Gate();
        Club.Adjust = services => services.AddSingleton<INotificationHandler<EventBatch<MemberCreated>>>(gate);
        var page = await SignInAsync();
        await UploadAsync(page, Clean + new string('\n', 2 * 1024 * 1024));
        await page.GetByText("0 of 2 rows").WaitForAsync();
        await page.InspectAsync("import-progress");

        await page.Button("Cancel").PressAsync("Enter");
        await page.GetByText("Nothing was stored.").WaitForAsync();
        await page.InspectAsync("import-stopped");
        await page.Button("Show preview").ClickAsync();
        await page.GetByRole(AriaRole.Progressbar).WaitForAsync();

        var other = await page.Context.NewPageAsync();
        await page.CloseAsync();
        await other.GotoAsync("/members/import");
        await other.Link("Mitglieder.csv").ClickAsync();
        gate.Open.SetResult();
        await other.Button("Import 2 rows").WaitForAsync();
        await other.Button("Discard file").ClickAsync();
        await other.GetByText("The file is deleted.").WaitForAsync();
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT import_id FROM membership.import_files"));
    }

    [Fact]
    public async Task A_file_that_is_no_list_is_refused_at_its_field_and_not_kept()
    {
        var page = await SignInAsync();

        await UploadAsync(page, "%PDF-1.7\n");

        await Expect(page.Locator("#file-error")).ToContainTextAsync("This is a PDF file.");
        await page.InspectAsync("import-refused");
        Assert.Empty(await Club.QueryAsync<Guid>("SELECT id FROM membership.imports"));
    }

    internal static Task UploadAsync(IPage page, string content) => UploadAsync(page, "Mitglieder.csv", Encoding.UTF8.GetBytes(content));

    private static async Task UploadAsync(IPage page, string name, byte[] content)
    {
        await page.GotoAsync("/members/import");
        await page.SetInputFilesAsync("#file", new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = content });
        await page.ClickAsync("main .btn-primary");
    }

    private static async Task RefreshUntilAsync(IPage page, ILocator expected)
    {
        await expected.Or(page.Link("Refresh")).WaitForAsync();
        while (!await expected.IsVisibleAsync())
        {
            await page.Link("Refresh").ClickAsync();
            await expected.Or(page.Link("Refresh")).WaitForAsync();
        }
    }

    private sealed class Gate : INotificationHandler<EventBatch<MemberCreated>>
    {
        public TaskCompletionSource Open { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public Task Handle(EventBatch<MemberCreated> notification, CancellationToken cancellationToken) =>
            Open.Task.WaitAsync(cancellationToken);
    }
}
