using Mila.SharedKernel;

namespace Mila.Kernel.Tests;

public sealed class DatesTests
{
    [Theory]
    [InlineData("2024-03-05")]
    [InlineData("05.03.2024")]
    [InlineData(" 5.3.2024 ")]
    public void A_date_is_written_the_ISO_or_the_German_way(string typed) =>
        Assert.Equal(new DateOnly(2024, 3, 5), Dates.Parse(typed, "join_date").Value);

    [Theory]
    [InlineData("03/05/2024")]
    [InlineData("5.3.24")]
    [InlineData("29.02.2023")]
    [InlineData("2024-13-01")]
    [InlineData(null)]
    public void A_date_that_could_be_misread_or_does_not_exist_is_refused(string? typed)
    {
        var error = Assert.Single(Dates.Parse(typed, "join_date").Errors);

        Assert.Equal(("invalid_date", "join_date"), (error.Code, error.Field));
    }

    [Fact]
    public void A_missing_date_is_neither_earlier_nor_later()
    {
        DateOnly may = new(2024, 5, 1), june = new(2024, 6, 1);

        Assert.Equal([may, may, june], new[] { Dates.Earlier(may, june), Dates.Earlier(june, may), Dates.Earlier(june, null) });
        Assert.Equal([june, june, may], new[] { Dates.Later(may, june), Dates.Later(june, may), Dates.Later(may, null) });
    }
}
