using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Modules.Tests.Import.Fees;

/// <summary>Amounts, codes and rhythms that can be read in more than one way.</summary>
public sealed class ListedAmountTests : MoneyImportTest
{
    [Theory]
    [InlineData("33,333333", "", "Anna 33.33")]
    [InlineData("60", "0.0000000000000142", "Anna 60")]
    [InlineData("60", "-12.3456", "Anna 47.65")]
    public async Task The_result_of_a_formula_is_rounded_to_cents(string fee, string balance, string open)
    {
        var outcome = await ImportAsync($"Vorname;Eintritt;Beitrag;Saldo\nAnna;1.1.2025;{fee};{balance}");

        Assert.Equal([open], await BalancesAsync());
        Assert.Equal(open == "Anna 60" ? [] : [2], LinesWarnedOf(outcome, "is rounded to"));
    }

    [Fact]
    public async Task A_number_as_a_further_fee_type_is_its_code_and_no_amount()
    {
        await AddTypeAsync("1", 60);
        await AddTypeAsync("3", 80);

        await ImportAsync("Vorname;Eintritt;Beitragsart_1;Beitragsart_2;Zahlweise\nAnna;2025;1;3;j\nBen;2025;1;0;v");

        Assert.Equal(["Anna 2025 60 unpaid", "Anna 2025 80 unpaid", "Ben 2025 15 unpaid", "Ben 2025 15 unpaid"], await ItemsAsync());
    }

    [Theory]
    [InlineData("rhythm_numbers=months", "Anna 30, Ben 60")]
    [InlineData("rhythm_numbers=per_year", "Anna 60, Ben 30")]
    [InlineData("", "Anna 30, Ben 60")]
    public async Task Numbers_as_a_rhythm_are_never_guessed_silently(string answer, string billed)
    {
        var outcome = await ImportAsync(
            "Vorname;Eintritt;Jahresbeitrag;Turnus\nAnna;2025;60;1\nBen;2025;60;12", answer == "" ? new() : Answering(answer));

        Assert.Equal(billed, string.Join(", ", await FeesAsync()));
        Assert.Equal(answer == "", LinesWarnedOf(outcome, "are read as months").Count == 1);
    }

    [Theory]
    [InlineData("Quartalsbeitrag", "15", "Anna 2025 15 unpaid, Anna 2025 15 unpaid")]
    [InlineData("Beitragsart;Beitrag pro Halbjahr", "Voll;30", "Anna 2025 30 unpaid")]
    public async Task An_amount_for_part_of_a_year_is_not_asked_for_the_whole_year_at_once(string headers, string cells, string items)
    {
        await ImportAsync($"Vorname;Eintritt;{headers}\nAnna;2025;{cells}");

        Assert.Equal(items, string.Join(", ", await ItemsAsync()));
    }

    [Fact]
    public async Task A_years_sum_of_a_monthly_type_is_not_billed_each_month()
    {
        await Club.SendAsync(new SaveFeeType(null, new("Voll", 5, Interval.Monthly)));

        await ImportAsync("Vorname;Eintritt;Beitragsart;Beitrag\nAnna;1.5.2025;Voll;60");

        Assert.Equal(["Anna 10"], await FeesAsync());
    }

    [Theory]
    [InlineData("Beitrag", "140")]
    [InlineData("Beitrag", "60")]
    [InlineData("Beitrag;Spartenbeitrag", "60;80")]
    public async Task A_groups_fee_that_the_list_has_too_is_billed_once(string headers, string cells)
    {
        await AddTypeAsync("Voll", 60, isDefault: true);
        await Club.SendAsync(new SaveFeeType(null, new("Tennis", 80, Interval.Yearly) { GroupId = await Club.AddGroupAsync("Tennis") }));

        await ImportAsync($"Vorname;Eintritt;Abteilung;{headers}\nAnna;2025;Tennis;{cells}");

        Assert.Equal(["Anna 2025 60 unpaid", "Anna 2025 80 unpaid"], await ItemsAsync());
    }

    [Fact]
    public async Task Whoever_pays_more_than_the_list_says_for_their_age_is_counted()
    {
        var adults = await AddTypeAsync("Voll", 100);
        await ImportAsync("Vorname;Geburtsdatum\nZoe;1.1.1980", OnPage);
        await Club.SendAsync(new SaveFeeType(null, new("Jugend", 40, Interval.Yearly) { SuccessorAge = 18, SuccessorId = adults.Id }));

        var outcome = await ImportAsync("Vorname;Geburtsdatum;Eintritt;Beitragsart\nAnna;1.1.2003;2025;Jugend\nBen;1.1.2012;2025;Jugend");

        Assert.Equal(["Anna 100", "Ben 40", "Zoe 0"], await FeesAsync());
        Assert.Contains(outcome.Report.Consequences, line => line.StartsWith("1 member has outgrown", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_member_whose_fee_type_is_missing_is_named()
    {
        await AddTypeAsync("Voll", 60);

        var outcome = await ImportAsync("Vorname;Eintritt;Austritt;Beitragsart\nAnna;2025;;Voll\nBen;2025;;\nCem;2010;2015;");

        Assert.Equal([3], LinesWarnedOf(outcome, "has no fee type, and gets no fee"));
    }

    [Fact]
    public async Task Longer_headers_are_known()
    {
        await ImportAsync("Vorname;Eintritt;Beitragskategorie;Beitrag;bezahlt bis einschl.;Offener Beitrag\nAnna;2025;Voll;60;2025;5");

        Assert.Equal(["Voll 60 yearly"], await TypesAsync());
        Assert.Equal(["Anna 5"], await BalancesAsync());
    }
}
