namespace Mila.Bookkeeping.Entries.Domain;

/// <summary>What an account's entries of one day come to.</summary>
internal sealed record DaySum(DateOnly Day, decimal Amount);

/// <summary>A day on which a statement ends with a balance, and what the books have on its evening.</summary>
internal sealed record BalanceCheck(DateOnly Day, decimal OfStatement, decimal OfBooks)
{
    public decimal Difference => OfStatement - OfBooks;
}

/// <summary>Compares one bank account's entries with its statements.</summary>
internal sealed class BalanceAudit(DateOnly start, IReadOnlyList<DaySum> days, IEnumerable<StatementBalance> all)
{
    // Without balances, only a month without any entry is taken for a gap.
    private const int QuietDays = 28;

    private readonly List<StatementBalance> _statements =
        [.. all.Where(each => each.LastDay >= start).OrderBy(each => each.FirstDay).ThenBy(each => each.LastDay)];

    /// <summary>By the first statement that gives a balance; null if none does.</summary>
    public decimal? OpeningBalance()
    {
        var withBalances = _statements.FindAll(each => each is { Opening: not null, Closing: not null });
        if (withBalances.Count == 0)
        {
            return null;
        }

        // Of several that begin on one day, the first is the one that follows no other.
        var earliest = withBalances.FindAll(each => each.FirstDay == withBalances[0].FirstDay);
        var first = earliest.Find(each => !earliest.Exists(other => other.Closing == each.Opening && other.Opening != each.Opening))
            ?? earliest[0];
        if (first.FirstDay >= start)
        {
            return first.Opening - SumUntil(first.FirstDay.AddDays(-1));
        }

        var longest = withBalances.Where(each => each.FirstDay < start).MaxBy(each => each.LastDay)!;
        return longest.Closing - SumUntil(longest.LastDay);
    }

    /// <summary>Oldest first. A statement that was fetched at noon is passed over if another goes on from that day.</summary>
    public List<BalanceCheck> Checks(decimal openingBalance)
    {
        List<BalanceCheck> checks = [];
        foreach (var ending in _statements.Where(each => each.Closing is not null).GroupBy(each => each.LastDay).OrderBy(day => day.Key))
        {
            var ofBooks = openingBalance + SumUntil(ending.Key);
            if (ending.Any(each => each.Closing == ofBooks))
            {
                checks.Add(new(ending.Key, ofBooks, ofBooks));
            }
            else if (!_statements.Exists(other => other.FirstDay <= ending.Key && other.LastDay > ending.Key))
            {
                checks.Add(new(ending.Key, ending.Last().Closing!.Value, ofBooks));
            }
        }

        return checks;
    }

    /// <summary>Each new difference, and each stretch that neither a statement nor a balance covers.</summary>
    public List<Finding> Findings(decimal openingBalance, bool isOpeningTyped = false)
    {
        var checks = Checks(openingBalance);
        var differences = checks.Select((check, index) => DifferenceAt(check, index == 0 ? null : checks[index - 1]));
        return [.. differences.OfType<Finding>().Concat(Gaps(isOpeningTyped)).OrderBy(finding => finding.From)];
    }

    private Finding? DifferenceAt(BalanceCheck check, BalanceCheck? before)
    {
        if (check.Difference == 0 || check.Difference == before?.Difference)
        {
            return null;
        }

        return before is null
            ? new(start, Phrase.Of(
                "On {0:d} the statement shows {1:C} and the books {2:C}. The opening balance is wrong, or a statement is missing.",
                check.Day,
                check.OfStatement,
                check.OfBooks))
            : new(before.Day.AddDays(1), Phrase.Of(
                "Between {0:d} and {1:d} the bank and the books part by {2:C}. A statement is missing, or an entry was typed as well.",
                before.Day,
                check.Day,
                Math.Abs(check.Difference - before.Difference)));
    }

    // Between two balances, whatever is missing shows as a difference.
    private IEnumerable<Finding> Gaps(bool startsWithBalance)
    {
        var coveredUntil = start;
        var hasBalance = startsWithBalance;
        foreach (var statement in _statements.OrderBy(each => each.CoversFrom))
        {
            if (statement.CoversFrom.DayNumber - coveredUntil.DayNumber > QuietDays && !(hasBalance && statement.Closing is not null))
            {
                yield return new(coveredUntil, Phrase.Of(
                    "No statement covers the time from {0:d} to {1:d}. If your bank has entries there, import them.",
                    coveredUntil,
                    statement.CoversFrom));
            }

            hasBalance |= statement.Closing is not null;
            coveredUntil = Dates.Later(coveredUntil, statement.CoversUntil);
        }
    }

    private decimal SumUntil(DateOnly day) => days.Where(each => each.Day <= day).Sum(each => each.Amount);
}

/// <param name="From">The first day that it may be about.</param>
internal sealed record Finding(DateOnly From, Phrase Text);
