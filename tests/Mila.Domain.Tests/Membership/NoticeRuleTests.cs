using Mila.Membership.Leaving.Domain;

namespace Mila.Domain.Tests.Membership;

public sealed class NoticeRuleTests
{
    [Theory]
    [InlineData("fee_year", 3, "months", 1, "2025-09-30", "2025-12-31")]
    [InlineData("fee_year", 3, "months", 1, "2025-10-01", "2026-12-31")]
    [InlineData("fee_year", 1, "months", 7, "2025-05-31", "2025-06-30")]
    [InlineData("fee_year", 1, "months", 7, "2025-06-01", "2026-06-30")]
    [InlineData("fee_year", 0, "months", 10, "2025-10-01", "2026-09-30")]
    [InlineData("half_year", 1, "months", 4, "2025-11-30", "2025-12-31")]
    [InlineData("half_year", 1, "months", 4, "2025-12-01", "2026-06-30")]
    [InlineData("quarter", 6, "weeks", 1, "2025-11-19", "2025-12-31")]
    [InlineData("quarter", 6, "weeks", 1, "2025-11-20", "2026-03-31")]
    [InlineData("month", 1, "months", 1, "2024-01-31", "2024-02-29")]
    [InlineData("month", 4, "weeks", 1, "2025-02-01", "2025-03-31")]
    [InlineData("month", 0, "months", 1, "2025-06-30", "2025-06-30")]
    [InlineData("any_day", 2, "weeks", 1, "2025-06-15", "2025-06-29")]
    [InlineData("any_day", 0, "months", 1, "2025-06-15", "2025-06-15")]
    public void The_last_day_is_the_first_that_keeps_the_period(
        string target, int length, string unit, int feeYearStarts, string received, string lastDay)
    {
        var rule = new NoticeRule(WireNames.Parse<NoticeTarget>(target).Value, length, WireNames.Parse<NoticeUnit>(unit).Value);

        Assert.Equal(DateOnly.ParseExact(lastDay, "O"), rule.LastDayFor(DateOnly.ParseExact(received, "O"), feeYearStarts));
    }
}
