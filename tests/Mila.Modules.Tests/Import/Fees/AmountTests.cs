using Mila.Membership.Import.Domain;

namespace Mila.Modules.Tests.Import.Fees;

public sealed class AmountTests : MoneyImportTest
{
    private const string Named = "Vorname;Nachname;Eintritt;Beitragsart;Beitrag\n";

    [Theory]
    [InlineData("beitrag-amounts.csv", true, "Anna 60, Ole 0, Timo 30")]
    [InlineData("beitrag-amounts.csv", false, "Anna 60, Ole 0, Timo 30")]
    [InlineData("status-column.csv", true, "Anna 120, Ole 0, Timo 0")]
    [InlineData("jverein-pays-by-transfer.csv", true, "Anna 30")]
    [InlineData("jverein-pays-by-transfer.csv", false, "Anna 30")]
    public async Task A_sample_bills_what_it_says(string sample, bool hasDefault, string owed)
    {
        Club.SetTime("2026-06-15 12:00");
        if (hasDefault)
        {
            await AddTypeAsync("Full", 120, isDefault: true);
        }

        await TryImportAsync(Club, await File.ReadAllBytesAsync(Repository.Sample($"members/{sample}")));

        Assert.Equal(owed, string.Join(", ", await BalancesAsync()));
    }

    [Fact]
    public async Task A_fee_type_gets_the_amount_that_most_of_its_members_pay()
    {
        var outcome = await ImportAsync(Named + "Anna;A;2024;Voll;60\nBen;B;2024;voll;60,00 €\nCem;C;2024;Voll;45\nDora;D;2024;Voll\n"
            + "Emil;E;2024;Jugend;30,-\nFred;F;2024;Ehrenmitglied;frei\nGül;G;2024;keine");

        Assert.Equal(["Ehrenmitglied 0 yearly", "Jugend 30 yearly", "Voll 60 yearly"], await TypesAsync());
        Assert.Equal(["Anna 60", "Ben 60", "Cem 45", "Dora 60", "Emil 30", "Fred 0", "Gül 0"], await FeesAsync(2024));
        AssertWarns(outcome, "Cem C pays an own amount of €45.00");
    }

    [Fact]
    public async Task All_fee_types_are_proposed_at_once()
    {
        var list = Named + string.Concat(Enumerable.Range(1, 47).Select(number => $"M{number};X;2025;Art {number};{number}\n"));

        var preview = await ImportAsync(list, OnPage.ForPreview());

        Assert.Equal((47, 0, 0, 0), Counts(preview));
        Assert.Equal(
            Enumerable.Range(1, 47).Select(number => $"{number}.00"),
            preview.Report.Preview.Asked.Where(asked => asked.Key.StartsWith("fee_amount.", StringComparison.Ordinal))
                .Select(asked => asked.Answer));
        Assert.Empty(await TypesAsync());
    }

    [Fact]
    public async Task Rows_follow_a_proposed_amount_that_a_person_changes()
    {
        await ImportAsync(Named + "Anna;A;2025;Voll;60\nBen;B;2025;Voll;60\nCem;C;2025;Voll;45", Answering(OnPage, "fee_amount.Voll=66"));

        Assert.Equal(["Anna 66", "Ben 66", "Cem 45"], await FeesAsync());
    }

    [Fact]
    public async Task Amounts_without_names_become_a_dozen_types_at_most_and_each_pays_their_own()
    {
        var amounts = Enumerable.Range(10, 30).Concat([60, 60, 60]).ToList();

        await ImportAsync("Vorname;Eintritt;Beitrag\n" + string.Concat(amounts.Select((amount, row) => $"M{row:00};2025;{amount}\n")));

        Assert.Equal(12, (await TypesAsync()).Count);
        Assert.Equal(amounts.Select((amount, row) => $"M{row:00} {amount}"), await FeesAsync());
    }

    [Theory]
    [InlineData("Beitrag;Zahlweise", "60;vierteljährlich", "", "15 15")]
    [InlineData("Beitrag;Zahlweise", "60;halbjährlich", "amount_per=payment", "60")]
    [InlineData("Beitrag;Zahlweise", "5;1/4 jährlich", "amount_per=month", "15 15")]
    [InlineData("Monatsbeitrag;mitglied_zahlungsrhytmus", "5;12", "", "60")]
    [InlineData("Beitrag pro Monat", "5", "", "5 5 5 5 5 5")]
    [InlineData("Beitrag", "5 €/Monat", "", "5 5 5 5 5 5")]
    [InlineData("Jahresbeitrag (€);Turnus", "50;mtl.", "", "4.24 4.16 4.16 4.16 4.16 4.16")]
    public async Task An_amount_is_split_by_the_rhythm(string headers, string cells, string answer, string cycles)
    {
        Club.SetTime("2025-06-15 12:00");

        await ImportAsync($"Vorname;Eintritt;{headers}\nAnna;1.1.2025;{cells}", answer == "" ? new() : Answering(new(), answer));

        Assert.Equal(cycles, string.Join(' ', (await ItemsAsync()).Select(item => item.Split(' ')[2]).OrderDescending()));
    }

    [Theory]
    [InlineData("Beitrag", "60\nBen;2025;viel", "“viel”")]
    [InlineData("Beitrag", "60\nBen;2025;1.200", "“1.200”")]
    [InlineData("Beitrag", "60\nBen;2025;-5", "negative")]
    [InlineData("Turnus", "jährlich\nBen;2025;manchmal", "“manchmal”")]
    [InlineData("Offen", "5\nBen;2025;ja", "“ja”")]
    [InlineData("bezahlt bis", "2024\nBen;2025;Ostern", "“Ostern”")]
    [InlineData("2025 bezahlt", "x\nBen;2025;teilweise", "“teilweise”")]
    public async Task A_cell_that_cannot_be_read_names_line_column_and_value(string header, string cells, string words)
    {
        var error = await RefusalAsync($"Vorname;Eintritt;{header}\nAnna;2025;{cells}");

        Assert.Equal((3, header), (error.Line, error.Column));
        Assert.Contains(words, error.Message);
    }

    [Theory]
    [InlineData("150", "", "")]
    [InlineData("150", "0", "0")]
    [InlineData("", "", "150")]
    [InlineData("150", "150", "150")]
    public async Task A_family_pays_its_fee_once_wherever_the_amount_stands(string anna, string ben, string cem)
    {
        await ImportAsync(
            "Vorname;Nachname;Eintritt;Familie;Beitragsart;Beitrag\n"
                + $"Anna;Roth;2025;Roth;Familie;{anna}\nBen;Roth;2025;Roth;Familie;{ben}\nCem;Roth;2025;Roth;Familie;{cem}",
            OnPage);
        await BillInAsync(2026);

        Assert.Equal([150m, 150m], await Club.QueryAsync<decimal>("SELECT sum(amount) FROM fees.items GROUP BY cycle_start"));
    }

    [Theory]
    [InlineData("Beitragsart_1;Beitragsart_2;Beitragsart_3\nAnna;A;1;2025;Voll;Tennis;Sauna")]
    [InlineData("Beitragsart;Weitere Beiträge\nAnna;A;1;2025;Voll;Tennis, Sauna 20,00 €")]
    [InlineData("Abteilung;Beitragsart\nAnna;A;1;2025;Turnen;Voll\nAnna;A;1;2025;Tennis;Tennis\nAnna;A;1;2025;Sauna;Sauna")]
    public async Task Further_fees_come_in_and_a_second_import_changes_nothing(string rest)
    {
        await AddTypeAsync("Voll", 60);
        await AddTypeAsync("Tennis", 80);
        await AddTypeAsync("Sauna", 20);
        var list = $"Vorname;Nachname;Mitgliedsnummer;Eintritt;{rest}";

        await ImportAsync(list);

        Assert.Equal(["Anna 2025 20 unpaid", "Anna 2025 60 unpaid", "Anna 2025 80 unpaid"], await ItemsAsync());
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list)));
    }

    [Fact]
    public async Task A_status_with_a_fee_type_of_its_name_pays_that_and_any_other_is_named()
    {
        await AddTypeAsync("Voll", 60, isDefault: true);
        await AddTypeAsync("Passiv", 20);

        var outcome = await ImportAsync("Vorname;Eintritt;Status\nAnna;2025;aktiv\nBen;2025;passiv\nCem;2025;Ehrenmitglied");

        Assert.Equal(["Anna 60", "Ben 20", "Cem 60"], await FeesAsync());
        AssertWarns(outcome, "“Ehrenmitglied” is no fee type");
    }

    [Theory]
    [InlineData("Beitrag", "45", "Anna 45")]
    [InlineData("Beitragsart;Beitrag", "Neu;70", "Anna 70")]
    [InlineData("Zahlweise", "halbjährlich", "Anna 30")]
    [InlineData("Zusatzbeitrag", "Tennis 80 €", "Anna 140")]
    public async Task An_update_changes_the_running_fee_and_its_undo_takes_that_back(string headers, string cells, string fee)
    {
        Club.SetTime("2025-03-15 12:00");
        await AddTypeAsync("Voll", 60, isDefault: true);
        await ImportAsync("Mitgliedsnummer;Vorname;Eintritt\n1;Anna;2024");
        var (items, types) = (await ItemsAsync(), await TypesAsync());
        var list = $"Mitgliedsnummer;{headers}\n1;{cells}";

        var update = await ImportAsync(list, Update);
        Assert.Equal([fee], await FeesAsync());
        Assert.Equal((0, 0, 1, 0), Counts(await ImportAsync(list)));

        Assert.Equal(1, (await UndoAsync(update)).Restored);
        await BillInAsync(2026);
        Assert.Equal([.. items, "Anna 2026 60 unpaid"], await ItemsAsync());
        Assert.Equal(types, await TypesAsync());
    }

    [Fact]
    public async Task A_list_that_gives_the_usual_amount_again_ends_an_own_amount()
    {
        await AddTypeAsync("Voll", 60, isDefault: true);
        await ImportAsync("Mitgliedsnummer;Vorname;Eintritt;Beitrag\n1;Anna;2025;45");

        var outcome = await ImportAsync("Mitgliedsnummer;Beitrag\n1;60", Update);

        Assert.Equal(["Anna 60"], await FeesAsync());
        var change = Assert.Single(Assert.Single(outcome.Remarks, group => group.Severity == Severity.Change).Lines);
        Assert.Equal(("€45.00 yearly", null), (change.Old, change.New));
    }

    [Fact]
    public async Task A_rhythm_that_the_club_does_not_offer_is_an_error()
    {
        await Club.SetAsync("fees.rhythms", "yearly,half_yearly");

        var error = await RefusalAsync("Vorname;Eintritt;Beitrag;Zahlweise\nAnna;2025;60;monatlich");

        Assert.Equal("Zahlweise", error.Column);
    }
}
