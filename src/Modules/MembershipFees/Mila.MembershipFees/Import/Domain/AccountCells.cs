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
            var amount = FeeWordsOfLists.SignedAmountOf(ComputedAmounts.Rounded(cell, row.Warnings), cell.Header);
            if (amount.Failed)
            {
                row.Errors.Add(amount.Errors[0]);
            }
            else if (cell.Key == FeeKeys.Credit && amount.Value < 0)
            {
                row.Errors.Add(Error.Invalid(cell.Header, "negative_credit", Phrase.Of(
                    "“{0}” may be credit or a debt. Write credit without a sign, and a debt into a column “Balance”.", cell.Text)));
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
            .ToDictionary(same => same.Key, same => HasPaid([.. same], row, yearlyFee));
        if (years.Count == 0)
        {
            return null;
        }

        var last = years.Where(year => year.Value).Max(year => (int?)year.Key);
        int[] unpaid = [.. years.Where(year => !year.Value && year.Key < last).Select(year => year.Key).Order()];
        return (new(new(last ?? years.Keys.Min() - 1, 12, 31), unpaid), last is not null);
    }

    /// <summary>The years of which the row says in so many words that they are not paid.</summary>
    public static IEnumerable<(int Year, string Header)> DeniedYearsOf(ImportRow row, int thisYear) => row.Cells
        .Where(cell => cell is { Key: FeeKeys.PaidInYear, Text: not null } && FeeWordsOfLists.HasPaid(cell.Text) == false)
        .Select(cell => (FeeHeaders.YearIn(cell.Header) ?? thisYear, cell.Header));

    // A member with a row for each department and one fee may have the cross in only one of the rows.
    private static bool HasPaid(List<ImportCell> cells, ImportRow row, decimal yearlyFee)
    {
        var hasOneFee = row.Cells.Where(cell => cell is { Key: FeeKeys.Type or FeeKeys.Amount, Text: not null })
            .GroupBy(cell => cell.Key, cell => cell.Text)
            .All(same => same.Distinct().Count() == 1);
        var said = cells.Where(cell => cell.Text is not null || !hasOneFee).Select(cell => HasPaid(cell, row, yearlyFee)).ToList();
        if (said.Distinct().Count() > 1)
        {
            row.Warnings.Add(Error.Invalid(cells[0].Header, "some_rows_paid", Phrase.Of(
                "Only some rows of {0} say that the fee is paid, so all of it stays open. Mark the paid part on their page.",
                row.Data.DisplayName)));
        }

        return said.Count > 0 && !said.Contains(false);
    }

    private static bool HasPaid(ImportCell cell, ImportRow row, decimal yearlyFee)
    {
        if (cell.Text is not { } text || FeeWordsOfLists.HasPaid(text) is not null)
        {
            return cell.Text is not null && FeeWordsOfLists.HasPaid(cell.Text) == true;
        }

        // The day of the payment.
        if (FeeWordsOfLists.IsDay(text))
        {
            return true;
        }

        var read = FeeWordsOfLists.AmountOf(ComputedAmounts.Rounded(cell, row.Warnings), cell.Header);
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
