using System.Text;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;

namespace Mila.Modules.Tests.Import;

public sealed class ReadingTests : ImportTest
{
    [Theory]
    [InlineData(
        "mitglied_id;mitglied_externe_mitgliedsnummer;mitglied_vorname;mitglied_name;mitglied_email;"
        + "mitglied_strasse;mitglied_plz;mitglied_ort;mitglied_eintritt",
        "1;")]
    [InlineData("Mitglieds_Nr;Vorname;Nachname;Email;Strasse;PLZ;Ort;Eintritt_Datum", "")]
    [InlineData("Mitgliedsnummer;Vorname;Familienname;Haupt-E-Mail;Adresse;Postleitzahl;Wohnort;Mitglied seit", "")]
    [InlineData("Name;[Mitglied-Nr.];Vorname;Nachname;E-Mail;Straße;PLZ;Stadt;Mitgliedschaftsbeginn", "Brandhoff, Ilka;")]
    [InlineData("Member number;Given Name;Surname;E-mail address;Address;ZIP;Town;Join date", "")]
    [InlineData("member_number;first_name;last_name;email;street;postal_code;city;join_date", "")]
    public async Task The_headers_of_other_programs_map_without_help(string header, string otherCells)
    {
        await ImportAsync($"{header}\n{otherCells}007;Ilka;Brandhoff;i@example.org;Am Hang 3a;01067;Dresden;15.03.2024");

        var member = Assert.Single(await MembersAsync());
        Assert.Equal("007 Ilka Brandhoff i@example.org", $"{member.MemberNumber} {member.FirstName} {member.LastName} {member.Email}");
        Assert.Equal(("Am Hang 3a", null, "01067", "Dresden"), (member.Street, member.HouseNumber, member.PostalCode, member.City));
        Assert.Equal(Day("2024-03-15"), member.JoinDate);
    }

    [Fact]
    public async Task A_list_saved_in_every_ordinary_way_gives_the_same_members()
    {
        await ImportAsync("Vorname;Nachname;E-Mail;Straße;Eintritt\nJörg;Süßkamp;j@example.org;Große Gasse;2024-03-15");
        Encoding[] encodings =
            [CodePagesEncodingProvider.Instance.GetEncoding(1252)!, new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode];
        string[] dates = ["15.03.2024", "15.3.24", "15/03/2024", "3/15/2024", "15. März 2024", "\"March 15, 2024\"", "2024-03-15 00:00:00"];
        var ways = from encoding in encodings
                   from separator in ";,\t|"
                   from lineEnd in new[] { "\n", "\r\n", "\r" }
                   select (encoding, separator, lineEnd);

        foreach (var (index, (encoding, separator, lineEnd)) in ways.Index())
        {
            var text = $"{(index % 2 == 0 ? "Mitgliederliste\n\n" : "")}Vorname;Nachname;E-Mail;Straße;Eintritt\n"
                + $" Jörg ;Süßkamp;j@example.org;Große\u00A0Gasse;{dates[index % dates.Length]}\n;;;;\n";
            var outcome = await TryImportAsync(
                Club, [.. encoding.Preamble, .. encoding.GetBytes(text.Replace(';', separator).Replace("\n", lineEnd))]);
            Assert.Equal((0, 0, 1, 0), Counts(outcome));
        }
    }

    [Fact]
    public async Task An_error_names_the_files_own_line_and_column_and_the_value()
    {
        var error = await RefusalAsync("Liste\n\nE-Mail;Eintritt\na@example.org;01.02.2024\n\nb@example.org;31.02.2024");

        Assert.Equal((6, "Eintritt"), (error.Line, error.Column));
        Assert.Contains("31.02.2024", error.Message);
    }

    [Fact]
    public async Task A_row_passes_the_rules_of_the_form()
    {
        var report = (await TryImportAsync("E-Mail;PLZ;Eintritt;Land\nnobody;123;16.06.2025;\nb@example.org;;;Atlantis")).Report;

        Assert.Equal(
            [(2, "E-Mail"), (2, "PLZ"), (2, "Eintritt"), (3, "Land")], report.Errors.First.Select(error => (error.Line, error.Column)));
    }

    [Fact]
    public async Task A_row_with_shifted_cells_is_never_imported() =>
        Assert.Equal(2, (await RefusalAsync("E-Mail,Straße,Ort\na@example.org,Am Hang, Hinterhaus,Köln")).Line);

    [Fact]
    public async Task A_row_of_sums_is_no_member()
    {
        await AllowSharedEmailAsync();

        var outcome = await ImportAsync("Nachname;Vorname;Spende\nTotal;Jean;60\nSumme:;;60");

        Assert.Equal("Jean Total", Assert.Single(await MembersAsync()).DisplayName);
        Assert.Contains(outcome.Report.Warnings.First, warning => warning.Line == 3 && warning.Message.Contains("Summe:"));
    }

    [Fact]
    public async Task Whatever_is_left_out_is_reported()
    {
        var outcome = await ImportAsync("Unsere Leute\nE-Mail;Name;Schuhgröße;;Mail\na@example.org;Brandhoff, Ilka;39;x;b@example.org");

        Assert.Equal(
            [(1, null), (2, "Schuhgröße"), (2, "D"), (2, "Mail")],
            outcome.Report.Warnings.First.Select(warning => (warning.Line, warning.Column)));
    }

    [Fact]
    public async Task Garbled_text_gets_a_warning() => Assert.Equal(
        [(2, "Nachname")],
        (await ImportAsync("E-Mail;Nachname\na@example.org;MÃ¼ller"))
            .Report.Warnings.First.Select(warning => (warning.Line, warning.Column)));

    [Fact]
    public async Task Only_a_german_postal_code_gets_its_zero_back()
    {
        var outcome = await ImportAsync(
            "E-Mail;PLZ;Land\na@example.org;1067;\nb@example.org;1010;Österreich\nc@example.org;8001;CHE\nd@example.org;4109;D");

        Assert.Equal(
            ["DE 01067", "AT 1010", "CH 8001", "DE 04109"], (await MembersAsync()).Select(each => $"{each.Country} {each.PostalCode}"));
        Assert.Equal([2, 5], outcome.Report.Warnings.First.Select(warning => warning.Line));
    }

    [Fact]
    public async Task Dates_that_fit_both_orders_are_asked_about_once()
    {
        const string list = "E-Mail;Eintritt\na@example.org;03/04/2024\nb@example.org;05/06/2024";

        Assert.Contains("--date-order", (await RefusalAsync(list, SkipInvalid)).Message);
        await ImportAsync(list, new() { DateOrder = SlashOrder.Mdy });
        Assert.Equal([Day("2024-03-04"), Day("2024-05-06")], (await MembersAsync()).Select(member => member.JoinDate));
    }

    [Fact]
    public async Task A_birthday_finds_the_field_that_means_it_and_may_be_empty()
    {
        var born = await Club.AddFieldAsync("Born on", FieldType.Date, new() { Meaning = FieldMeaning.BirthDate });

        await ImportAsync("Vorname;Nachname;E-Mail;Geburtsdatum\nIlka;Brandhoff;i@example.org;14.03.31\nTimo;Quandel;t@example.org;");

        Assert.Equal(["1931-03-14", null], (await MembersAsync()).Select(member => member.CustomValues.GetValueOrDefault(born.Id)));
    }

    [Fact]
    public async Task A_member_field_wins_over_a_custom_field_of_its_name()
    {
        var (town, size) = (await Club.AddFieldAsync("Stadt", FieldType.String), await Club.AddFieldAsync("Größe (cm)", FieldType.Integer));

        await ImportAsync("E-Mail;Stadt;custom_field_stadt;groesse-cm\na@example.org;Köln;Bonn;180");

        var member = Assert.Single(await MembersAsync());
        Assert.Equal(("Köln", "Bonn", "180"), (member.City, member.CustomValues[town.Id], member.CustomValues[size.Id]));
    }

    [Fact]
    public async Task A_required_field_only_warns_and_once_if_its_column_is_missing()
    {
        await Club.AddFieldAsync("Licence", FieldType.String, new() { Required = true });

        var outcome = await ImportAsync("E-Mail\na@example.org\nb@example.org");

        Assert.Contains("Licence", Assert.Single(outcome.Report.Warnings.First).Message);
    }

    [Fact]
    public async Task A_new_field_gets_the_narrowest_type_that_loses_nothing()
    {
        const string list = """
            E-Mail;Geburtstag;Größe;Aktiv;Prüfung;Eltern;Spind;Handy;Telefon;Telefon;Leer
            a@example.org;1.2.1990;180;ja;2024-03-15;p@example.org;007;17012345;+49 30 23125 042;1;
            b@example.org;;9.0;0;;;12;;;;
            """;

        await ImportAsync(list, CreateFields);

        Assert.Equal(
            [
                "Geburtstag date birth_date", "Größe integer", "Aktiv boolean", "Prüfung date", "Eltern email", "Spind string",
                "Handy string", "Telefon string phone", "Telefon (2) string",
            ],
            await FieldsAsync());
        Assert.Equal((0, 0, 2, 0), Counts(await ImportAsync(list, CreateFields)));
        Assert.Equal(9, (await FieldsAsync()).Count);
    }

    [Fact]
    public async Task A_column_goes_where_a_person_says()
    {
        var columns = new Dictionary<string, string> { ["post"] = "email", ["Wer"] = "Nachname", ["Ort"] = "ignore", ["Extra"] = "new" };

        var outcome = await ImportAsync("Post;Wer;Ort;Extra\na@example.org;Lange;Halle 2;rot", new() { Columns = columns });

        var member = Assert.Single(await MembersAsync());
        Assert.Equal(
            ("a@example.org", "Lange", null, "rot"), (member.Email, member.LastName, member.City, member.CustomValues.Single().Value));
        Assert.Empty(outcome.Report.Warnings.First);
    }

    [Theory]
    [InlineData("Nowhere", "city", "no column “Nowhere”")]
    [InlineData("Ort", "planet", "“planet” is not possible")]
    public async Task A_mapping_that_cannot_be_followed_is_refused(string column, string field, string cause)
    {
        var options = new ImportOptions { Columns = new Dictionary<string, string> { [column] = field } };

        Assert.Contains(cause, (await RefusalAsync("E-Mail;Ort\na@example.org;Köln", options)).Message);
    }

    [Fact]
    public async Task Unknown_groups_are_created_for_valid_rows_and_reported()
    {
        var outcome = await ImportAsync(
            "E-Mail;Abteilung_1;Abteilung_2\na@example.org;Chor, Vorstand;Turnen\nb@example.org;chor\nbad;Segeln", SkipInvalid);

        Assert.Equal(["Chor", "Vorstand", "Turnen"], await GroupsAsync());
        Assert.Equal([3, 1], (await MembersAsync()).Select(member => member.GroupIds.Count));
        Assert.Equal(3, outcome.Report.Warnings.Count);
    }

    [Theory]
    [InlineData("", "nothing in this file")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("Ilka;Brandhoff\nTimo;Quandel", "column names")]
    [InlineData("Vorname;E-Mail\n", "no rows")]
    [InlineData("Vorname;E-Mail\n\"Ilka;i@example.org\n", "not closed")]
    public async Task A_file_that_is_no_list_is_refused_with_the_cause(string content, string cause) =>
        Assert.Contains(cause, (await RefusalAsync(content, SkipInvalid)).Message);
}
