using Mila.Bookkeeping.Entries.Domain;
using Mila.Payments.Contracts;

namespace Mila.Domain.Tests.Books;

public sealed class BalanceAuditTests
{
    private static readonly DaySum[] Days = [new(Day("01-05"), -100), new(Day("01-20"), 30), new(Day("03-10"), -50)];

    [Fact]
    public void The_opening_balance_is_that_of_the_first_statement() =>
        Assert.Equal(1000, Audit(Statement("03-10", "03-10", 930, 880), Statement("01-05", "01-20", 1000, 930)).OpeningBalance());

    [Fact]
    public void Entries_before_the_first_balance_are_counted_back() =>
        Assert.Equal(1000, Audit(Statement("01-05", "01-20"), Statement("03-10", "03-10", 930, 880)).OpeningBalance());

    [Fact]
    public void A_statement_from_before_the_books_gives_it_by_its_closing_balance() =>
        Assert.Equal(1000, Audit(new StatementBalance(null, new(2024, 12, 20), Day("01-20"), 1234, 930)).OpeningBalance());

    [Fact]
    public void Of_two_statements_of_one_day_the_one_that_follows_no_other_is_first() =>
        Assert.Equal(1000, Audit(Statement("01-05", "01-05", 960, 900), Statement("01-05", "01-05", 1000, 960)).OpeningBalance());

    [Fact]
    public void Without_a_balance_there_is_none() => Assert.Null(Audit(Statement("01-05", "01-20")).OpeningBalance());

    [Fact]
    public void A_statement_that_was_fetched_at_noon_is_no_difference() =>
        Assert.Empty(Audit(Statement("01-05", "01-20", 1000, 910), Statement("01-20", "03-10", 900, 880)).Findings(1000));

    [Fact]
    public void A_difference_is_told_once_where_it_begins() => Assert.Equal(
        [Day("01-06")],
        Audit(Statement("01-05", "01-05", 1000, 900), Statement("01-20", "01-20", 905, 935), Statement("03-10", "03-10", 935, 885))
            .Findings(1000).Select(finding => finding.From));

    [Fact]
    public void A_wrong_opening_balance_shows_at_the_first_statement() => Assert.Contains(
        "shows €930.00 and the books €830.00", $"{Assert.Single(Audit(Statement("01-05", "01-20", 1000, 930)).Findings(900)).Text}");

    [Fact]
    public void Without_balances_more_than_four_quiet_weeks_are_a_gap() =>
        Assert.Equal(Day("01-20"), Assert.Single(Audit(Statement("01-05", "01-20"), Statement("03-10", "03-10")).Findings(0)).From);

    [Fact]
    public void Balances_that_agree_bridge_quiet_weeks() =>
        Assert.Empty(Audit(Statement("01-05", "01-20", 1000, 930), Statement("03-10", "03-10", 930, 880)).Findings(1000));

    private static DateOnly Day(string monthAndDay) => DateOnly.ParseExact($"2025-{monthAndDay}", "O");

    private static StatementBalance Statement(string first, string last, decimal? opening = null, decimal? closing = null) =>
        new(null, Day(first), Day(last), opening, closing);

    private static BalanceAudit Audit(params StatementBalance[] statements) => new(Day("01-01"), Days, statements);
}
