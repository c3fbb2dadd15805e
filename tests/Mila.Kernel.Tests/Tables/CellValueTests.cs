using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Kernel.Tests.Tables;

public sealed class CellValueTests
{
    [Theory]
    [InlineData("ja JA yes true WAHR j 1 x X", true)]
    [InlineData("nein No false Falsch n 0", false)]
    [InlineData("", null)]
    public void Yes_and_no_have_many_spellings(string words, bool? value) =>
        Assert.All(words.Split(' '), word => Assert.Equal(value, TableCell.Of(word).AsYesOrNo().Value));

    [Fact]
    public void Perhaps_is_not_no() => Assert.Equal("invalid_yes_or_no", TableCell.Of("vielleicht").AsYesOrNo().Refusal().Code);

    [Theory]
    [InlineData("042", 42L)]
    [InlineData("-7", -7L)]
    [InlineData("12,00", 12L)]
    [InlineData("", null)]
    public void A_whole_number_is_read(string text, long? value) => Assert.Equal(value, TableCell.Of(text).AsWholeNumber().Value);

    [Theory]
    [InlineData("1.000", "invalid_whole_number")]
    [InlineData("12,5", "invalid_whole_number")]
    [InlineData("99999999999999999999", "invalid_whole_number")]
    [InlineData("1,2E+11", "ruined_number")]
    public void A_doubtful_number_is_refused(string text, string code) =>
        Assert.Equal(code, TableCell.Of(text).AsWholeNumber().Refusal().Code);

    [Fact]
    public void A_number_cell_keeps_only_15_digits()
    {
        Assert.Equal(999_999_999_999_999, TableCell.Of(999_999_999_999_999d).AsWholeNumber().Value);
        Assert.True(TableCell.Of(4_930_231_250_421_234d).IsRuinedNumber);
    }

    [Theory]
    [InlineData("1067", "01067")]
    [InlineData("01067", null)]
    [InlineData("0106", null)]
    [InlineData("D-10", null)]
    public void A_German_postal_code_gets_its_zero_back(string text, string? mended) =>
        Assert.Equal(mended, TableCell.Of(text).MendedGermanPostalCode());

    [Theory]
    [InlineData("MÃ¼ller StraÃŸe StraÃ\u009Fe Ã–zil Åžahin Oâ€™Neill M\uFFFDller M\u0081ller K”hler MŸller", true)]
    [InlineData("Müller SÃO Ângela Åsa Şahin Miloš O’Neill „Kalle“ Nguyễn Ольга", false)]
    public void Garbled_text_is_told_from_foreign_names(string words, bool isGarbled) =>
        Assert.All(words.Split(' '), word => Assert.Equal(isGarbled, TableCell.Of(word).IsGarbled));
}
