using System.Net.Http.Json;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Import.Fees;

/// <summary>One club, however it is written down, and after a way through an export.</summary>
public sealed class SameClubTests : MoneyImportTest
{
    private static readonly Dictionary<string, string> Ways = new()
    {
        ["clean"] = """
            Vorname;Nachname;Straße;Hausnummer;PLZ;Ort;Eintritt;Gruppen;Haushalt;Beitragsart;Beitrag;bezahlt bis
            Anna;Müller;Lindenweg;4;01067;Dresden;01.01.1998;Tennis, Turnen;Müller;Voll;60,00;31.12.2025
            Nele;Müller;Lindenweg;4;01067;Dresden;01.01.2020;Turnen;Müller;Jugend;30,00;31.12.2025
            Ole;Wend;Am Markt;12;29221;Celle;01.01.2010;Tennis;;Voll;60,00;31.12.2023
            Timo;Quandel;Ring;7;29221;Celle;01.01.2015;Turnen;;Voll;60,00;31.12.2024
            """,
        ["joined columns and years"] = """
            Name;Anschrift;Mitglied seit;Abteilung;Familie;Jahresbeitrag;bezahlt bis
            Müller, Anna;Lindenweg 4, 01067 Dresden;1998;Tennis/Turnen;Müller;60 €;2025
            Müller, Nele;Lindenweg 4, 01067 Dresden;2020;Turnen;Müller;30 €;2025
            Wend, Ole;Am Markt 12, 29221 Celle;2010;Tennis;;60 €;2023
            Quandel, Timo;Ring 7, 29221 Celle;2015;turnen;;60 €;2024
            """,
        ["crosses"] = """
            Vorname;Name;Straße;Nr.;PLZ;Ort;Eintritt;Tennis;Turnen;Familie;Beitrag;2024 bezahlt;2025 bezahlt
            Anna;Müller;Lindenweg;4;1067;Dresden;1.1.98;x;x;1;60,-;x;x
            Nele;Müller;Lindenweg;4;1067;Dresden;1.1.20;-;x;1;30,-;x;x
            Ole;Wend;Am Markt;12;29221;Celle;1.1.10;x;;;60,-;;
            Timo;Quandel;Ring;7;29221;Celle;1.1.15;;X;;60,-;x;
            """,
        ["ditto marks"] = """
            Vorname	Nachname	Straße	Nr.	PLZ Ort	Eintritt	Abteilung	Familie	Beitrag	bezahlt bis
            Anna	Müller	Lindenweg	4	01067 Dresden	1998	Tennis und Turnen	Müller	60	2025
            Nele	dto.	dto.	dto.	dto.	2020	Turnen	dto.	30	dto.
            Ole	Wend	Am Markt	12	29221 Celle	2010	Tennis		60	2023
            Timo	Quandel	Ring	7	〃	2015	Turnen		〃	2024
            """,
        ["open amounts"] = """
            Vorname;Nachname;Straße;Hausnr;PLZ;Ort;Eintritt;Gruppen;Haushalt;Beitrag;Offen
            Anna;Müller;Lindenweg;4;01067;Dresden;1998;Tennis + Turnen;Müller;60;0
            Nele;Müller;Lindenweg;4;01067;Dresden;2020;Turnen;Müller;30;-
            Ole;Wend;Am Markt;12;29221;Celle;2010;Tennis;;60;120,00 €
            Timo;Quandel;Ring;7;29221;Celle;2015;Turnen;;60;60
            """,
        ["arrears"] = """
            Vorname;Nachname;Straße;Hausnr;PLZ;Ort;Eintritt;Gruppen;Haushalt;Beitrag;2025 bezahlt;Rückstand
            Anna;Müller;Lindenweg;4;01067;Dresden;1998;Tennis, Turnen;Müller;60;ja;
            Nele;Müller;Lindenweg;4;01067;Dresden;2020;Turnen;Müller;30;ja;
            Ole;Wend;Am Markt;12;29221;Celle;2010;Tennis;;60;nein;60
            Timo;Quandel;Ring;7;29221;Celle;2015;Turnen;;60;nein;
            """,
        ["a row for each department"] = """
            Mitgliedsnummer;Vorname;Nachname;Straße;Hausnr;PLZ;Ort;Eintritt;Abteilung;Haushalt;Beitrag;bezahlt bis
            1;Anna;Müller;Lindenweg;4;01067;Dresden;1998;Tennis;Müller;60;2025
            3;Ole;Wend;Am Markt;12;29221;Celle;2010;Tennis;;60;2023
            1;Anna;Müller;Lindenweg;4;01067;Dresden;1998;Turnen;Müller;60;2025
            2;Nele;Müller;Lindenweg;4;01067;Dresden;2020;Turnen;Müller;30;2025
            4;Timo;Quandel;Ring;7;29221;Celle;2015;Turnen;;60;2024
            """,
        ["headings and sums"] = """
            Mitgliederliste TSV

            Vorname;Nachname;Straße;Hausnr;PLZ;Ort;Eintritt;Gruppen;Haushalt;Beitrag;bezahlt bis
            Erwachsene
            Anna;Müller;Lindenweg;4;01067;Dresden;1998;Tennis, Turnen;Müller;60;2025
            Ole;Wend;Am Markt;12;29221;Celle;2010;Tennis;;60;2023
            Timo;Quandel;Ring;7;29221;Celle;2015;Turnen;;60;2024

            Jugend
            Nele;Müller;Lindenweg;4;01067;Dresden;2020;Turnen;Müller;30;2025
            Summe;;;;;;;;;210;
            Stand: 01.06.2025
            """,
        ["apostrophes"] = """
            'Mitglieds_Nr';'Nachname';'Vorname';'Strasse';'Hausnr';'PLZ';'Ort';'Eintritt_Datum';'Abteilung_1';'Abteilung_2';'Zahler_Nr';'Beitrag';'bezahlt bis'
            '1';'Müller';'Anna';'Lindenweg';'4';'01067';'Dresden';'01.01.1998';'Tennis';'Turnen';'';'60,00';'2025'
            '2';'Müller';'Nele';'Lindenweg';'4';'01067';'Dresden';'01.01.2020';'Turnen';'';'1';'30,00';'2025'
            '3';'Wend';'Ole';'Am Markt';'12';'29221';'Celle';'01.01.2010';'Tennis';'';'';'60,00';'2023'
            '4';'Quandel';'Timo';'Ring';'7';'29221';'Celle';'01.01.2015';'Turnen';'';'';'60,00';'2024'
            """,
        ["JVerein"] = """
            mitglied_id;mitglied_vorname;mitglied_name;mitglied_strasse;Hausnr;mitglied_plz;mitglied_ort;mitglied_eintritt;Gruppen;mitglied_zahlerid;mitglied_beitragsgruppe_bezeichnung;mitglied_beitragsgruppe_betrag;mitglied_individuellerbeitrag;mitglied_zahlungsrhytmus;bezahlt bis
            1;Anna;Müller;Lindenweg;4;01067;Dresden;01.01.1998;Tennis, Turnen;;Voll;60,00;0,00;12;2025
            2;Nele;Müller;Lindenweg;4;01067;Dresden;01.01.2020;Turnen;1;Voll;60,00;30,00;12;2025
            3;Ole;Wend;Am Markt;12;29221;Celle;01.01.2010;Tennis;;Voll;60,00;;12;2023
            4;Timo;Quandel;Ring;7;29221;Celle;01.01.2015;Turnen;;Voll;60,00;;12;2024
            """,
        ["monthly amounts"] = """
            Vorname;Nachname;Straße;Hausnr;PLZ;Ort;Eintritt;Gruppen;Haushalt;Monatsbeitrag;Zahlweise;bezahlt bis
            Anna;Müller;Lindenweg;4;01067;Dresden;Januar 1998;Tennis, Turnen;Müller;5;jährlich;12/2025
            Nele;Müller;Lindenweg;4;01067;Dresden;01/2020;Turnen;Müller;2,50;jährlich;Dez 2025
            Ole;Wend;Am Markt;12;29221;Celle;2010;Tennis;;5;jährl.;12/2023
            Timo;Quandel;Ring;7;29221;Celle;2015;Turnen;;5;jährlich;12/2024
            """,
        ["English"] = """
            first name,last name,street,house number,zip,town,join date,groups,household,annual fee,paid until
            Anna,Müller,Lindenweg,4,01067,Dresden,1998-01-01,"Tennis, Turnen",Müller,60.00,2025-12-31
            Nele,Müller,Lindenweg,4,01067,Dresden,2020-01-01,Turnen,Müller,30.00,2025-12-31
            Ole,Wend,Am Markt,12,29221,Celle,2010-01-01,Tennis,,60.00,2023-12-31
            Timo,Quandel,Ring,7,29221,Celle,2015-01-01,Turnen,,60.00,2024-12-31
            """,
    };

    public static TheoryData<string> Names => [.. Ways.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task Each_way_of_writing_it_gives_the_same_members_fees_and_balances(string way)
    {
        await ImportAsync(Ways[way], OnPage);

        Assert.Equal(
            [
                "Anna|Müller|Lindenweg|4|01067|Dresden|1998-01-01|Tennis+Turnen|Anna",
                "Nele|Müller|Lindenweg|4|01067|Dresden|2020-01-01|Turnen|Anna",
                "Ole|Wend|Am Markt|12|29221|Celle|2010-01-01|Tennis",
                "Timo|Quandel|Ring|7|29221|Celle|2015-01-01|Turnen",
            ],
            await PeopleOfAsync(Club));
        Assert.Equal(["Anna 0", "Nele 0", "Ole 120", "Timo 60"], await BalancesAsync());
        Assert.Equal((0, 0, 4, 0), Counts(await ImportAsync(Ways[way], OnPage)));
        await BillInAsync(2026);
        Assert.Equal(["Anna 60", "Nele 30", "Ole 60", "Timo 60"], await FeesAsync(2026));
        Assert.Equal(["Anna 60", "Nele 30", "Ole 180", "Timo 120"], await BalancesAsync());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public async Task An_export_gives_an_empty_club_the_same_households_fees_and_balances(string format)
    {
        await LiveAYearAsync();
        var export = await Club.RunAsync("members", "export", "--format", format);
        await using var empty = await TestClub.CreateAsync();
        await empty.SetAsync("members.email_policy", "optional_shared");

        var outcome = await TryImportAsync(empty, export.Bytes);

        Assert.Empty(outcome.Report.Errors.First);
        Assert.Equal(await PeopleOfAsync(Club), await PeopleOfAsync(empty));
        Assert.Equal(await BalancesAsync(), await BalancesOfAsync(empty));
        var again = await TryImportAsync(Club, export.Bytes);
        Assert.Equal((0, 0, 7, 0), Counts(again));
        Assert.Empty(again.Report.Warnings.First);
        await BillInAsync(2026);
        empty.SetTime("2026-01-02 12:00");
        await empty.RunAsync("fees", "generate");
        Assert.Equal(await FeesAsync(2026), await FeesOfAsync(empty, 2026));
        Assert.Equal(await BalancesAsync(), await BalancesOfAsync(empty));
    }

    private static Task<List<string>> PeopleOfAsync(TestClub club) => club.QueryAsync<string>(
        """
        SELECT concat_ws('|', first_name, last_name, street, house_number, postal_code, city, join_date,
            (SELECT string_agg(name, '+' ORDER BY name) FROM membership.groups g
                JOIN membership.group_links link ON link.group_id = g.id WHERE link.member_id = m.id),
            (SELECT split_part(payer.member_name, ' ', 1) FROM fees.accounts own
                JOIN fees.accounts payer ON payer.member_id = own.household_payer_id WHERE own.member_id = m.id))
        FROM membership.members m ORDER BY first_name
        """);

    // Sibling prices, an own amount, a rhythm, a further fee, a part payment, a charge, credit, and a price that has risen.
    private async Task LiveAYearAsync()
    {
        await Club.SendAsync(new SaveFeeType(null, new("Kind", 40, Interval.Yearly) { FurtherAmounts = new([20m]) }));
        await Club.SendAsync(new SaveFeeType(null, new("Saison", 90, Interval.Yearly) { YearStarts = 7 }));
        var full = await AddTypeAsync("Voll", 50);
        await AddTypeAsync("Tennis; Halle", 80);
        await ImportAsync("""
            Vorname;Nachname;Eintritt;Haushalt;Beitragsart;Eigener Betrag;Zahlweise;Zusatzbeitrag;bezahlt bis
            Anna;Roth;2023;Roth;Voll;;;"Tennis; Halle";2024
            Ben;Roth;2023;Roth;Kind;;;;2024
            Cem;Roth;2024;Roth;Kind;;;;
            Dora;Alt;2024;;Voll;75;vierteljährlich;;2024
            Emil;Berg;2024;;Saison;;;;
            Fred;Dorn;2020;;Voll;;;;2026
            Gül;Ek;2020;;keine;;;;
            """);
        var api = await Club.ApiAsync();
        foreach (var (name, amount) in new[] { ("Dora", 20), ("Gül", 15), ("Anna", 45) })
        {
            (await api.PostAsJsonAsync($"members/{await IdOfAsync(name)}/payments", new { amount })).EnsureSuccessStatusCode();
        }

        var charge = new { text = "Trikot", amount = 25, due_on = "2025-03-01" };
        (await api.PostAsJsonAsync($"members/{await IdOfAsync("Fred")}/charges", charge)).EnsureSuccessStatusCode();
        await Club.SendAsync(new SaveFeeType(full.Id, new(Amount: 60)));
    }
}
