using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;

namespace Mila.Domain.Tests.Payments;

public sealed class DebitPurposeTests
{
    private static readonly Guid Payer = Guid.NewGuid();

    [Fact]
    public void A_lone_member_reads_their_name_and_the_periods() => Assert.Equal(
        "Membership fee Joerg Mueller, 2024, 2025", Of(Line("Jörg Müller", "2024", Payer), Line("Jörg Müller", "2025", Payer)));

    [Fact]
    public void A_charge_alone_is_not_called_a_fee() =>
        Assert.Equal("Ilka Roth, Work hours", Of(Line("Ilka Roth", "Work hours", Payer) with { IsCharge = true }));

    [Fact]
    public void A_household_reads_each_person_with_their_amount_and_the_payer_first() => Assert.Equal(
        "Membership fee Ilka Roth (2025) 30.00 / Mia Roth (2025) 30.00", Of(Line("Mia Roth"), Line("Ilka Roth", member: Payer)));

    [Fact]
    public void Those_who_do_not_fit_are_counted_and_summed() => Assert.Equal(
        "Membership fee Maximiliane Rothenburg-Weissenfels 1 30.00 / Maximiliane Rothenburg-Weissenfels 2 30.00 / 998 more 29940.00",
        Of([.. Enumerable.Range(1, 1000).Select(number => Line($"Maximiliane Rothenburg-Weißenfels {number}"))]));

    [Fact]
    public void Periods_that_do_not_fit_are_counted() =>
        Assert.EndsWith("2015, 2016, 13 more", Of([.. Enumerable.Range(2000, 30).Select(year => Line("Ilka Roth", $"{year}", Payer))]));

    [Fact]
    public void A_name_that_fits_no_purpose_is_left_out_whole() => Assert.Equal("Membership fee 30.00", Of(Line(new string('A', 150))));

    private static ItemLine Line(string name, string text = "2025", Guid? member = null) =>
        new(member ?? Guid.NewGuid(), name, Phrase.Verbatim(text), IsCharge: false, 30);

    private static string Of(params ItemLine[] lines) => new DebitPurpose(words => words.ToString()).Of(new(Payer, lines));
}
