using System.Text;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.Modules.Tests.Import;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.Mandates.Application;
using static Mila.Testing.TestBank;

namespace Mila.Modules.Tests.Payments;

public sealed class PaymentWayImportTests : ImportTest
{
    private const string Head = "Mitgliedsnummer;Vorname;Nachname;Eintritt;IBAN;Mandatsreferenz;Mandatsdatum";

    private static ImportOptions SignedOnJoining { get; } = new()
    {
        Update = true,
        Answers = new Dictionary<string, string> { ["mandate_dates"] = "join_date" },
    };

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await Club.OpenBankAccountAsync();
        await Club.AddFeeTypeAsync();
        await AllowSharedEmailAsync();
    }

    [Theory]
    [InlineData("Zahlungsweg", "SEPA-Lastschrift|per Einzug|Überweisung|Dauerauftrag|BAR", "debit debit transfer transfer cash")]
    [InlineData("Zahlungsart", "Abbuchung|auf Rechnung|Selbstzahler|keine Lastschrift|Barzahler", "debit transfer transfer transfer cash")]
    [InlineData("Payment method", "Direct debit|bank transfer|standing order|in cash", "debit transfer transfer cash")]
    [InlineData("mitglied_zahlungsweg", "1|2|3", "debit transfer cash")]
    [InlineData("Zahlart", "s|l|r|U|b", "debit debit transfer transfer cash")]
    [InlineData("Zahlweise", "Lastschrift|bar", "debit cash")]
    [InlineData("Lastschrift", "x||X|-", "debit transfer debit transfer")]
    [InlineData("Einzug (ja/nein)", "ja|nein|bar", "debit transfer cash")]
    [InlineData("Barzahler", "|x", "debit cash")]
    [InlineData("Lastschrift;Überweisung;Barzahlung", "x;;|;x;|;;x", "debit transfer cash")]
    [InlineData("Zahlart;Lastschrift", "s;ja|b;nein", "debit cash")]
    public async Task The_way_is_read_as_lists_write_it_and_the_same_file_again_changes_nothing(string header, string cells, string ways)
    {
        var list = List(header, cells.Split('|'));

        var first = await ImportAsync(list);

        Assert.Equal(ways.Split(' '), await WaysAsync());
        Assert.Empty(LinesWarned(first, "no way of paying"));
        Assert.Equal((0, 0, first.Report.Created, 0), Counts(await ImportAsync(list)));
    }

    [Theory]
    [InlineData("Zahlart", "PayPal")]
    [InlineData("Zahlart", "2")]
    [InlineData("Zahlungsweg", "Lastschrift gekündigt")]
    [InlineData("mitglied_zahlungsweg", "4")]
    public async Task A_way_that_is_not_understood_is_an_error_with_its_value_and_the_way_out(string header, string cell)
    {
        var error = await RefusalAsync(List(header, "bar", cell));

        Assert.Equal((3, header), (error.Line, error.Column));
        Assert.Matches($"“{cell}”.*Write “direct debit”", error.Message);
    }

    [Fact]
    public async Task Columns_that_contradict_each_other_are_an_error() =>
        Assert.StartsWith(
            "“Zahlart” says “Cash”, but “Lastschrift” says “Direct debit”.",
            (await RefusalAsync(List("Zahlart;Lastschrift", "bar;ja"))).Message);

    [Theory]
    [InlineData("jährlich", false)]
    [InlineData("s", false)]
    [InlineData("Lastschrift", true)]
    public void Zahlweise_is_the_way_only_if_it_names_one(string sample, bool isWay) =>
        Assert.Equal(isWay, PaymentWayWords.IsColumn("zahlweise", [sample]));

    [Theory]
    [InlineData("Zahlart", "bar", "s")]
    [InlineData("Lastschrift", "nein", "ja")]
    public async Task An_empty_cell_that_could_mean_either_is_named(string header, string no, string yes)
    {
        var outcome = await ImportAsync(List(header, no, "", yes));

        Assert.Equal([3], LinesWarned(outcome, "no way of paying"));
        Assert.Equal("debit", (await WaysAsync())[1]);
    }

    [Fact]
    public async Task Who_is_not_debited_needs_neither_iban_nor_date()
    {
        const string Rows = $"""
            {Head};Zahlart
            1;Anna;Roth;01.01.2025;bar;R-1;;
            2;Ben;Roth;01.01.2025;Selbstzahler;;;
            3;Cem;Roth;01.01.2025;;R-3;;Überweisung
            4;Dora;Roth;01.01.2025;{Iban};R-4;;bar
            5;Emil;Roth;01.01.2025;;;;Lastschrift
            """;

        var outcome = await ImportAsync(Rows);

        Assert.Equal([6], LinesWarned(outcome, "IBAN"));
        Assert.Empty(LinesWarned(outcome, "date"));
        Assert.Equal(["cash"], await WaysAsync());
        Assert.Equal((0, 0, 5, 0), Counts(await ImportAsync(Rows)));
    }

    [Fact]
    public async Task An_update_switches_both_ways_and_an_undo_switches_back()
    {
        await ImportAsync(List("Zahlart", "Lastschrift", "bar", "bar", "Lastschrift"));

        var update = await ImportAsync(
            $"{List("Zahlart", "Überweisung", "Lastschrift", "")}\n4;Kind4;Roth;01.01.2025;bar;;;", Update);

        Assert.Equal((0, 3, 1, 0), Counts(update));
        Assert.Equal(["transfer", "debit", "cash", "cash"], await WaysAsync());
        await Club.SendAsync(new UndoImport(update.Id!.Value));
        Assert.Equal(["debit", "cash", "cash", "debit"], await WaysAsync());
    }

    [Fact]
    public async Task Of_siblings_on_one_mandate_only_the_one_who_pays_cash_is_left_out()
    {
        await ImportAsync($"""
            {Head};Zahlart
            1;Mia;Roth;01.01.2025;{Iban};FAM;01.01.2025;bar
            2;Ben;Roth;01.01.2025;{Iban};FAM;01.01.2025;Lastschrift
            """);

        var plan = await PlanAsync();

        Assert.Equal(("Ben Roth", "Mia Roth"), (Assert.Single(plan.Debited).Payer.Name, Assert.Single(plan.LeftOut).Payer.Name));
        Assert.Equal(["FAM"], await Club.QueryAsync<string>("SELECT reference FROM payments.mandates"));
    }

    [Fact]
    public async Task A_household_is_paid_for_by_the_one_who_is_debited_and_the_overruled_row_is_named()
    {
        var outcome = await ImportAsync($"""
            {Head};Zahlart;Familie
            1;Jan;Roth;01.01.2025;{OtherIban};R-1;01.01.2025;bar;Roth
            2;Ilka;Roth;01.01.2025;{Iban};R-2;01.01.2025;Lastschrift;Roth
            """);

        var debit = Assert.Single((await PlanAsync()).Debited);

        Assert.Equal(("Ilka Roth", 240m), (debit.Payer.Name, debit.Amount));
        Assert.Single(LinesWarned(outcome, "has Jan Roth pay by transfer or in cash"));
    }

    [Fact]
    public async Task Jvereins_transfer_payer_keeps_the_iban_and_is_in_no_run()
    {
        Club.SetTime("2026-06-15 12:00");

        var outcome = await TryImportAsync(Club, await File.ReadAllBytesAsync(Repository.Sample("members/jverein-pays-by-transfer.csv")));

        Assert.Equal((1, 0, 0, 0), Counts(outcome));
        var plan = await PlanAsync("2026-07-01");
        Assert.Empty(plan.Debited);
        Assert.Equal(OtherIban, Assert.Single(plan.LeftOut).Mandate!.Iban);
    }

    [Theory]
    [InlineData("de")]
    [InlineData("en")]
    public async Task An_export_brings_the_ways_back(string language)
    {
        await ImportAsync(List("Zahlart", "s", "r", "b"));
        var client = await Club.SignedInClientAsync();
        client.DefaultRequestHeaders.AcceptLanguage.Clear();
        client.DefaultRequestHeaders.AcceptLanguage.Add(new(language));
        var export = Encoding.UTF8.GetString(await client.GetByteArrayAsync("/members/export?format=csv&everything=true"));
        await ImportAsync(List("Zahlart", "b", "s", "s"), Update);

        await ImportAsync(export, Update);

        Assert.Equal(["debit", "transfer", "cash"], await WaysAsync());
    }

    [Fact]
    public async Task A_missing_date_is_the_join_date_only_for_who_says_so()
    {
        const string Rows = $"""
            {Head};Zahlart
            1;Anna;Roth;15.03.2010;{Iban};R-1;;s
            2;Ben;Roth;01.01.2025;{Iban};R-2;;s
            3;Cem;Roth;01.01.2025;{Iban};R-2;02.02.2020;s
            4;Dora;Roth;01.01.2025;{Iban};R-4;;b
            5;Emil;Roth;;{Iban};R-5;;s
            """;

        var unasked = await ImportAsync(Rows);
        Assert.Equal(["", "2020-02-02", "", ""], await DatesAsync());
        Assert.Single(LinesWarned(unasked, "--answer mandate_dates=none|join_date"));
        Assert.Contains("1 payer is left out, since", await (await Club.SignedInClientAsync()).GetStringAsync("/debits/new"));

        var answered = await ImportAsync(Rows, SignedOnJoining);
        Assert.Equal(["2010-03-15", "2020-02-02", "", ""], await DatesAsync());
        Assert.Equal([6], LinesWarned(answered, "This mandate has no date"));
        Assert.Equal(["Anna Roth", "Ben Roth", "Cem Roth"], (await PlanAsync()).Debited.Select(debit => debit.Payer.Name).Order());
    }

    [Fact]
    public async Task The_join_date_does_not_revive_a_revoked_mandate()
    {
        const string Rows = $"{Head}\n1;Anna;Roth;01.01.2025;{Iban};R-1;";
        await ImportAsync(Rows);
        var anna = Assert.Single(await RecordsOfAsync(Club)).Id;
        await Club.SendAsync(new ActOnMandate(anna, MandateAction.Revoke));

        await ImportAsync(Rows, SignedOnJoining);

        Assert.True((await Club.SendAsync(new GetMandate(anna))).IsRevoked);
    }

    private static string List(string header, params string[] cells) => string.Join(
        '\n',
        cells.Select((cell, index) => $"{index + 1};Kind{index + 1};Roth;01.01.2025;{Iban};R-{index + 1};01.01.2025;{cell}")
            .Prepend($"{Head};{header}"));

    private static List<int?> LinesWarned(ImportOutcome outcome, string words) =>
        [.. outcome.Report.Warnings.First.Where(each => each.Message.Contains(words, StringComparison.Ordinal)).Select(each => each.Line)];

    private Task<DebitPlan> PlanAsync(string due = "2025-07-01") => Club.SendAsync(new PreviewDebitRun(new(Day(due))));

    private Task<List<string>> WaysAsync() => Club.QueryAsync<string>("SELECT way FROM payments.mandate_links ORDER BY member_id");

    private Task<List<string>> DatesAsync() =>
        Club.QueryAsync<string>("SELECT coalesce(signed_on::text, '') FROM payments.mandates ORDER BY reference");
}
