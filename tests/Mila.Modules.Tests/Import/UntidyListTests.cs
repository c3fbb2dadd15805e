using System.Text;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Import;

/// <summary>Lists as clubs keep them.</summary>
public sealed class UntidyListTests : ImportTest
{
    private const string Marked = "Vorname;Nachname;Ort\nAnna;Roth;~Kiel\n~Ben;~Roth;Kiel\n#Ida;Wend;Bonn";

    public override async ValueTask InitializeAsync()
    {
        await base.InitializeAsync();
        await AllowSharedEmailAsync();
    }

    [Theory]
    [InlineData("Name;Ort\nAnna von Berg;Kiel\nHans Peter Roth;Kiel", "von Berg, Anna|Kiel", "Roth, Hans Peter|Kiel")]
    [InlineData("Name;Ort\nvon Berg Anna;Kiel\nRoth Hans Peter;Kiel", "von Berg, Anna|Kiel", "Roth, Hans Peter|Kiel")]
    [InlineData("Name, Vorname;Ort\nYilmaz Cem;Kiel", "Yilmaz, Cem|Kiel")]
    [InlineData("Nr.;Name;Straße;Nr.\n1;Roth, Anna;Ring;4a", "Roth, Anna|Ring|4a")]
    [InlineData("Name;Straße, Nr.\nRoth, Anna;Hauptstr.12-14\nRoth, Ben;Straße des 17. Juni 5", "Roth, Anna|Hauptstr.|12-14",
        "Roth, Ben|Straße des 17. Juni|5")]
    [InlineData("Name;Adresse\nRoth, Anna;\"Ring 4 a\n29221 Celle\"", "Roth, Anna|Ring|4 a|29221|Celle")]
    [InlineData("Name;PLZ/Ort\nRoth, Anna;A-1010 Wien\nRoth, Ben;1067 Dresden", "Roth, Anna|1010|Wien", "Roth, Ben|01067|Dresden")]
    public async Task Joined_columns_are_split(string list, params string[] members)
    {
        await ImportAsync(list);

        Assert.Equal(members, await DescribeAsync());
    }

    [Fact]
    public async Task Departments_are_split_unless_a_group_has_that_name_and_spellings_fold()
    {
        await Club.AddGroupAsync("Spiel und Sport");

        await ImportAsync("""
            Name;Abteilung
            Roth, Anna;Fußball + Chor und Tennis
            Roth, Ben;fussball, Spiel und Sport
            Roth, Ida;Eltern- und Kind-Turnen / Fit 50+
            """);

        Assert.Equal(
            ["Roth, Anna|Chor+Fußball+Tennis", "Roth, Ben|Fußball+Spiel und Sport", "Roth, Ida|Eltern- und Kind-Turnen+Fit 50+"],
            await DescribeAsync());
    }

    [Fact]
    public async Task Crosses_are_known_among_counts_and_a_consent_is_no_department()
    {
        await ImportAsync("Name;Chor;Newsletter\nRoth, Anna;x;x\nSumme A;1;1\nRoth, Ben;x;\nSumme;2;1");

        Assert.Equal(["Roth, Anna|Chor", "Roth, Ben|Chor"], await DescribeAsync());
    }

    [Fact]
    public async Task Rows_of_one_member_run_from_the_first_joining_and_must_agree()
    {
        const string list = "Mitgliedsnummer;Name;Ort;Abteilung;Eintritt;Austritt\n1;Roth, Anna;Kiel;Chor;1.1.2010;31.12.2015\n";

        Assert.Contains("Line 3 means the same member", (await RefusalAsync(list + "1;Roth, Anna;Bonn;Tennis")).Message);
        await ImportAsync(list + "1;Roth, Anna;;Tennis;1.1.2012");
        Assert.Equal(["Roth, Anna|Kiel|2010-01-01..|Tennis"], await DescribeAsync());
    }

    [Theory]
    [InlineData(";Summe;;;1.234,50 €")]
    [InlineData(";Summe Jugend;;;120")]
    [InlineData(";Gesamt:;12 Mitglieder;Summe;120")]
    [InlineData(";Mitglieder insgesamt;12")]
    [InlineData("Stand: 01.06.2025")]
    [InlineData(";Stand:;01.06.2025")]
    [InlineData(";Stand: Juni 2025;erstellt von H. Koch")]
    [InlineData(";Seite 1 von 3")]
    [InlineData(";* = zahlt bar")]
    [InlineData(";Fußball")]
    [InlineData(";Ehrenmitglieder;(beitragsfrei);;12")]
    public async Task A_line_that_is_no_member_is_left_out_and_named(string line)
    {
        var outcome = await ImportAsync($"Mitgliedsnummer;Nachname;Vorname;Ort;Spende\n1;Roth;Anna;Kiel;5\n{line}");

        Assert.Equal(["Roth, Anna|Kiel"], await DescribeAsync());
        Assert.Equal([3], LinesWarnedOf(outcome, "is left out"));
    }

    [Fact]
    public async Task A_member_of_whom_only_the_name_is_known_is_no_heading()
    {
        await ImportAsync("Name;Straße;Ort;Eintritt\nYilmaz, Cem\nAnna Roth\nStand, Udo;;Kiel");

        Assert.Equal(["Yilmaz, Cem", "Roth, Anna", "Stand, Udo|Kiel"], await DescribeAsync());
    }

    [Fact]
    public async Task A_lone_word_in_a_narrow_list_is_a_member_and_is_named() =>
        Assert.Equal([2], LinesWarnedOf(await ImportAsync("Name;Vorname;Ort\nFußball\nRoth;Anna;Kiel"), "If it is a heading"));

    [Fact]
    public async Task A_header_over_two_rows_may_explain_a_column()
    {
        await ImportAsync("Name;;Anschrift;E-Mail;Bemerkung\nNachname;Vorname;Ort;;intern\nRoth;Anna;Kiel");

        Assert.Equal(["Roth, Anna|Kiel"], await DescribeAsync());
    }

    [Fact]
    public async Task A_first_member_whose_values_are_headers_elsewhere_is_no_header() =>
        Assert.Equal((1, 0, 0, 0), Counts(await ImportAsync("Vorname;Name;Status;Bemerkung\nAnna;Roth;Mitglied;Familie")));

    [Fact]
    public async Task Someone_who_stands_twice_under_two_numbers_is_named() => Assert.Equal(
        [3], LinesWarnedOf(await ImportAsync("Mitglieds-Nr;Name;Mail\n1;Roth, Ida;i@example.org\n2;Roth, Ida;i@example.org"), "line 2"));

    [Fact]
    public async Task A_heading_of_former_members_holds_until_the_next_and_a_note_is_no_such_heading()
    {
        await ImportAsync("""
            Name;Ort;Bemerkung
            Roth, Anna;Kiel
            ;;ist ausgetreten und wieder da
            Roth, Ben;Kiel
            Ausgetreten:
            Roth, Eva;Kiel
            Ehrenmitglieder
            Roth, Ida;Kiel
            """);

        Assert.Equal(["Anna Roth", "Ben Roth", "Ida Roth"], await Club.NamesAsync("status=active"));
    }

    [Fact]
    public async Task Faulty_rows_come_back_below_their_heading_and_without_what_is_struck_out()
    {
        var list = "Name;Ort;Eintritt\nEhemalige\nRoth, Anna;Kiel;31.02.2020\nAktive\nRoth, Ben;~Kiel;31.02.2020";
        var rejected = (await ImportAsync(TestSheets.Of("xlsx", list), SkipInvalid)).RejectedFile!;

        await ImportAsync(Encoding.UTF8.GetString(rejected).Replace("31.02.", "29.02."));

        Assert.Equal(["Roth, Ben|2020-02-29..", "Roth, Anna|Kiel|2020-02-29..2024-12-31"], await DescribeAsync());
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public async Task What_is_struck_out_is_left_out_and_what_is_hidden_is_taken_and_both_are_named(string format)
    {
        var outcome = await ImportAsync(TestSheets.Of(format, Marked));

        Assert.Equal(["Roth, Anna", "Wend, Ida|Bonn"], await DescribeAsync());
        Assert.Equal([2, 3], LinesWarnedOf(outcome, "is struck out").Order());
        Assert.Equal([4], LinesWarnedOf(outcome, "is hidden"));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    public async Task The_page_asks_about_struck_and_hidden_rows(string format)
    {
        var options = Answering("struck_out=true", "hidden_rows=false") with { IsOnPage = true };

        var outcome = await ImportAsync(TestSheets.Of(format, Marked), options);

        Assert.Equal(["struck_out", "hidden_rows"], outcome.Report.Preview.Asked.Select(question => question.Key));
        Assert.Equal(["Roth, Anna|Kiel", "Roth, Ben|Kiel"], await DescribeAsync());
    }

    [Fact]
    public async Task A_last_name_that_reads_like_no_value_is_kept()
    {
        await ImportAsync(TestSheets.Of("xlsx", "Vorname;Nachname;Ort\nAnna;Keiner;Keiner"));

        Assert.Equal(["Keiner, Anna"], await DescribeAsync());
    }

    [Theory]
    [InlineData("Status", "ausgetreten am 30.06.2021", "2020-01-01..2021-06-30")]
    [InlineData("Status", "Austritt zum 31.12.25", "2020-01-01..2025-12-31")]
    [InlineData("Status", "gekündigt am 3.5.2025 zum 31.12.2025", "2020-01-01..2025-12-31")]
    [InlineData("Status", "gekündigt am 3.5.2025", "2020-01-01..")]
    [InlineData("Status", "passiv", "2020-01-01..|Passiv")]
    [InlineData("Status", "Aktiv.", "2020-01-01..")]
    [InlineData("Austritt", "verstorben", "2020-01-01..2024-12-31")]
    [InlineData("Austritt", "† 12.03.2023", "2020-01-01..2023-03-12")]
    [InlineData("Austritt", "gekündigt zum 31.12.2025", "2020-01-01..2025-12-31")]
    [InlineData("Austritt", "44561", "2020-01-01..2021-12-31")]
    [InlineData("ausgetreten", "x", "2020-01-01..2024-12-31")]
    [InlineData("Sterbetag", "12.03.2023", "2020-01-01..2023-03-12")]
    public async Task A_status_says_whether_and_when_someone_leaves(string header, string cell, string membership)
    {
        var list = $"Name;Eintritt;{header}\nRoth, Anna;1.1.2020;{cell}";

        await ImportAsync(list);

        Assert.Equal([$"Roth, Anna|{membership}"], await DescribeAsync());
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list)));
    }

    [Theory]
    [InlineData("Status", "verstorben", "2024-12-31", true)]
    [InlineData("Status;Austritt", "Verstorben;30.6.2021", "2021-06-30", true)]
    [InlineData("Status;Austritt", "verstorben;31.12.2025", "2025-06-15", true)]
    [InlineData("Status;Sterbetag", "verstorben;12.3.2023", "2023-03-12", false)]
    [InlineData("Austritt", "† 12.03.2023", "2023-03-12", false)]
    [InlineData("verstorben", "x", "2024-12-31", true)]
    [InlineData("verstorben", "nein", "", false)]
    [InlineData("Status", "ausgetreten", "", false)]
    public async Task A_word_for_a_death_enters_it_and_warns_of_a_missing_date(string header, string cell, string died, bool warns)
    {
        var list = $"Name;Eintritt;{header}\nRoth, Anna;1.1.2020;{cell}";

        var outcome = await ImportAsync(list);

        Assert.Equal([died], await Club.QueryAsync<string>("SELECT coalesce(died_on::text, '') FROM membership.members"));
        Assert.Equal(warns, LinesWarnedOf(outcome, "no date of death").Count > 0);
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list)));
    }

    [Theory]
    [InlineData("01.01.2080;", "in the future")]
    [InlineData("01.01.2010;01.01.2005", "after the joining")]
    public async Task A_birth_in_the_future_or_after_the_joining_is_an_error(string cells, string cause)
    {
        var error = await RefusalAsync($"Name;Geburtstag;Eintritt\nRoth, Anna;{cells}", CreateFields);

        Assert.Equal((2, "Geburtstag"), (error.Line, error.Column));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public async Task Values_in_apostrophes_are_read_and_guessed_like_any_other()
    {
        await ImportAsync(
            "'Name';'Geschlecht';'Größe';'Status'\n'Roth, Anna';'W';'170';'passiv'\n'Roth, Ben';'männlich';'';''", CreateFields);

        Assert.Equal(["Geschlecht choice gender", "Größe integer"], await FieldsAsync());
        Assert.Equal([4], await Club.QueryAsync<int>("SELECT cardinality(choices) FROM membership.custom_fields WHERE type = 'choice'"));
        Assert.Equal(["Roth, Anna|Passiv", "Roth, Ben"], await DescribeAsync());
    }

    [Fact]
    public async Task Only_the_page_makes_fields_with_a_meaning_unasked()
    {
        const string list = "Name;Geburtstag;Geschlecht;Telefon;Hobby\nRoth, Anna;1.2.1990;w;030 123;Lesen";

        await ImportAsync(list);
        Assert.Empty(await FieldsAsync());
        await ImportAsync(list, new() { IsOnPage = true });
        Assert.Equal(["Geburtstag date birth_date", "Geschlecht choice gender", "Telefon string phone"], await FieldsAsync());
    }

    [Fact]
    public async Task A_gender_goes_into_the_clubs_own_choices_whatever_its_spelling()
    {
        await Club.AddFieldAsync("Sex", FieldType.Choice, new() { Meaning = FieldMeaning.Gender, Choices = ["Frau", "Mann"] });

        await ImportAsync("Name;Geschlecht\nRoth, Anna;weiblich\nRoth, Ben;M\nRoth, Kim;k.A.");

        Assert.Equal(["Frau", "Mann", null], (await MembersAsync()).Select(member => member.CustomValues.Values.SingleOrDefault()));
    }

    [Fact]
    public async Task An_unknown_column_about_money_gets_no_ordinary_warning()
    {
        var outcome = await ImportAsync("Name;Ermäßigung;Hobby\nRoth, Anna;50 %;Lesen");

        Assert.Contains("Ermäßigung", Assert.Single(outcome.Report.Groups, group => group.Severity == Severity.Money).Lines[0].Text);
    }
}
