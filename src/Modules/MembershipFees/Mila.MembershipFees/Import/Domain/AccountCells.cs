using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>Reads a row's cells about what is paid and what is open.</summary>
internal static class AccountCells
{
    /// <returns>Negative for credit; null if the cells are empty.</returns>
    public static decimal? BalanceOf(ImportRow row)
    {
        List<(string Key, decimal Amount)> amounts = [];
        foreach (var cell in row.Cells.Where(cell => cell is { Key: FeeKeys.Balance or FeeKeys.Credit, Text: not null }))
        {
            var amount = FeeWordsOfLists.SignedAmountOf(cell.Text!, cell.Header);
            if (amount.Failed)
            {
                row.Errors.Add(amount.Errors[0]);
            }
            else
            {
                // A cell that is merged over a family's rows is owed once.
                amounts.Add((cell.Key, cell.IsMergedFromAbove ? 0 : cell.Key == FeeKeys.Credit ? -amount.Value : amount.Value));
            }
        }

        // The rows of a member's departments repeat the balance, or each has its own.
        return amounts.Count == 0 ? null : amounts.Distinct().Sum(each => each.Amount);
    }

    /// <summary>From columns such as "2026 bezahlt". The years before the first of them count as paid.</summary>
    /// <param name="yearlyFee">What an amount in such a cell has to reach.</param>
    /// <returns>With whether any of the cells says yes; null if the list has no such column.</returns>
    public static (PaidBeforeMove Paid, bool SaysYes)? PaidYearsOf(ImportRow row, int thisYear, decimal yearlyFee)
    {
        var years = row.Cells.Where(cell => cell.Key == FeeKeys.PaidInYear)
            .GroupBy(cell => FeeHeaders.YearIn(cell.Header) ?? thisYear)
            .ToDictionary(same => same.Key, same => same.Select(cell => HasPaid(cell, row, yearlyFee)).ToList().TrueForAll(paid => paid));
        if (years.Count == 0)
        {
            return null;
        }

        var last = years.Where(year => year.Value).Max(year => (int?)year.Key);
        int[] unpaid = [.. years.Where(year => !year.Value && year.Key < last).Select(year => year.Key).Order()];
        return (new(new(last ?? years.Keys.Min() - 1, 12, 31), unpaid), last is not null);
    }

    private static bool HasPaid(ImportCell cell, ImportRow row, decimal yearlyFee)
    {
        if (cell.Text is not { } text || FeeWordsOfLists.HasPaid(text) is not null)
        {
            return cell.Text is not null && FeeWordsOfLists.HasPaid(cell.Text) == true;
        }

        // The day of the payment.
        if (text.Count(sign => sign is '.' or '-' or '/') >= 2 && text.Any(char.IsAsciiDigit) && !text.Any(char.IsLetter))
        {
            return true;
        }

        var read = FeeWordsOfLists.AmountOf(text, cell.Header);
        if (read.Failed)
        {
            row.Errors.Add(Error.Invalid(cell.Header, "invalid_yes_or_no", Phrase.Of(
                "“{0}” does not say whether the fee is paid. Write yes or no.", TableCell.Of(text).Excerpt)));
        }
        else if (read.Value.Amount > 0 && read.Value.Amount < yearlyFee)
        {
            row.Errors.Add(Error.Invalid(cell.Header, "part_paid", Phrase.Of(
                "{0:C} is less than the fee of {1:C}. Write yes, and put the rest into a column “Balance”.",
                read.Value.Amount,
                yearlyFee)));
        }

        return !read.Failed && read.Value.Amount > 0;
    }
}
