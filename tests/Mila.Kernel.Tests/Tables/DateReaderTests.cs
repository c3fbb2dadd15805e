using Mila.SharedKernel;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Kernel.Tests.Tables;

public sealed class DateReaderTests
{
    private static readonly DateOnly Today = new(2025, 6, 15);

    [Theory]
    [InlineData("2024-03-15")]
    [InlineData("2024/3/15")]
    [InlineData("20240315")]
    [InlineData("15.03.2024")]
    [InlineData("15. 3. 24")]
    [InlineData("15/03/2024")]
    [InlineData("3/15/24 10:30 PM")]
    [InlineData("15. März 2024")]
    [InlineData("Freitag, 15. MAERZ 2024, 9:05 Uhr")]
    [InlineData("15-Mrz-24")]
    [InlineData("March 15, 2024")]
    [InlineData("Mar. 15th 2024")]
    [InlineData("15.03.2024 00:00:00")]
    [InlineData("2024-03-15T23:30:00.000+01:00")]
    public void A_date_may_be_spelled_in_many_ways(string text) => Assert.Equal(new DateOnly(2024, 3, 15), Read(text).Value);

    [Theory]
    [InlineData("31.02.2024")]
    [InlineData("03.15.2024")]
    [InlineData("00.00.0000")]
    [InlineData("15.03.202")]
    [InlineData("15.03.")]
    [InlineData("24-03-15")]
    [InlineData("1987")]
    [InlineData("März 2024")]
    [InlineData("15. Mörz 2024")]
    [InlineData("15.03.2024 oder später")]
    public void What_is_not_a_whole_date_is_refused_by_name(string text) =>
        Assert.StartsWith($"“{text}” is not a date.", Read(text).Refusal().Message.ToString());

    [Theory]
    [InlineData("15.6.25", true, 2025)]
    [InlineData("16.6.25", true, 1925)]
    [InlineData("29.2.00", true, 2000)]
    [InlineData("31.12.30", false, 2030)]
    [InlineData("1.1.85", false, 1985)]
    public void A_two_digit_year_of_a_birthday_is_never_in_the_future(string text, bool neverInFuture, int year) =>
        Assert.Equal(year, new DateReader(DateOrder.Irrelevant, Today, neverInFuture).Read(TableCell.Of(text)).Value?.Year);

    [Theory]
    [InlineData("03.04.2024\n05/05/2024\n2024-03-04", DateOrder.Irrelevant)]
    [InlineData("03/04/2024\n15.03.2024\n45/03/2024", DateOrder.Undecidable)]
    [InlineData("03/04/2024\n15/03/2024\n01/02/2024", DateOrder.DayFirst)]
    [InlineData("03/15/2024\n03/04/2024", DateOrder.MonthFirst)]
    [InlineData("03/15/2024\n15/03/2024\n16/03/2024", DateOrder.Contradictory)]
    public void The_whole_column_decides_whether_day_or_month_comes_first(string values, DateOrder order) =>
        Assert.Equal(order, TestTables.Open($"Eintritt\n{values}").Value.Columns[0].DateOrder);

    [Fact]
    public void A_date_that_fits_both_orders_is_never_guessed()
    {
        Assert.Equal("ambiguous_date", Read("03/04/2024", DateOrder.Undecidable).Refusal().Code);
        Assert.Equal("ambiguous_date", Read("03/04/2024", DateOrder.Contradictory).Refusal().Code);
        Assert.Equal(new DateOnly(2024, 3, 4), Read("03/04/2024", DateOrder.MonthFirst).Value);
        Assert.Equal(new DateOnly(2024, 4, 3), Read("03.04.2024", DateOrder.MonthFirst).Value);
        Assert.Equal("invalid_date", Read("03/15/2024", DateOrder.DayFirst).Refusal().Code);
    }

    [Fact]
    public void An_empty_cell_is_no_date_and_no_error() => Assert.Null(Read(" ").Value);

    [Fact]
    public void Every_day_is_read_back_from_its_German_and_English_spellings()
    {
        var random = new Random(2024);
        string[] patterns = ["yyyy-MM-dd", "d.M.yyyy", "dd'/'MM'/'yyyy", "d. MMMM yyyy", "d MMM yyyy", "MMMM d, yyyy"];
        for (var run = 0; run < 300; run++)
        {
            var day = new DateOnly(1900, 1, 1).AddDays(random.Next(60_000));
            var spellings = patterns.SelectMany(pattern => Languages.All.Select(language => day.ToString(pattern, language)));

            Assert.All(spellings, text => Assert.Equal(day, Read(text, DateOrder.DayFirst).Value));
        }
    }

    private static Result<DateOnly?> Read(string text, DateOrder order = DateOrder.Irrelevant) =>
        new DateReader(order, Today).Read(TableCell.Of(text));
}
