using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Import.Domain;

namespace Mila.MembershipFees.Import.Application;

/// <summary>Turns what a row says of who has paid into the values that a member gets.</summary>
internal sealed class AccountRowCheck(ImportSession session, DateOnly today)
{
    private readonly HashSet<string> _said = [];
    private string? _balanceHeader;

    /// <summary>A column of balances that is empty in every row, as in the template, says nothing.</summary>
    public void Survey(IReadOnlyList<ImportCell> cells) =>
        _balanceHeader ??= cells.FirstOrDefault(cell => cell is { Key: FeeKeys.Balance, Text: not null })?.Header;

    /// <param name="held">Of an existing member.</param>
    public void Check(ImportRow row, RowTerms terms, HeldAccount held)
    {
        row.Values.Remove(FeeKeys.BalanceOn, out var exportedOn);
        var paid = PaidOf(row, terms);
        var balance = AccountCells.BalanceOf(row);
        if (exportedOn is not null && row.MemberId is not null)
        {
            // An export tells what Mila had, which must not be booked a second time.
            WarnIfNotTaken(row, balance, held.Balance, Phrase.Of("Their balance in Mila stays {0:C}.", held.Balance));
            return;
        }

        var countsUntil = FeeValues.DateIn(exportedOn) ?? CountsUntil(balance, paid);
        if (paid is null && (_balanceHeader ?? exportedOn) is null && IsNewAndBilled(row, terms) && AllHavePaid(row, terms))
        {
            countsUntil = today;
        }

        TakePaid(row, paid, terms);
        if (balance is not (null or 0) || (countsUntil is not null && (balance is not null || row.MemberId is null)))
        {
            TakeBalance(row, balance, countsUntil, held.HasMoney);
        }
    }

    private static void WarnIfNotTaken(ImportRow row, decimal? listed, decimal held, Phrase why)
    {
        if (listed is { } balance && balance != held)
        {
            row.Warnings.Add(Error.Invalid(FeeKeys.Balance, "balance_not_taken", Phrase.Join(
                " ", [Phrase.Of("The balance of {0:C} for {1} is not taken.", balance, row.Data.DisplayName), why])));
        }
    }

    private static void TakeBalance(ImportRow row, decimal? balance, DateOnly? countsUntil, bool hasMoney)
    {
        if (row.Current.TryGetValue(FeeKeys.Balance, out var text))
        {
            var earlier = FeeValues.BalanceIn(text);
            WarnIfNotTaken(row, balance, earlier, Phrase.Of(
                "A list has given them {0:C} before. To correct it, undo that import or change their account.", earlier));
        }
        else if (hasMoney)
        {
            WarnIfNotTaken(row, balance, 0, Phrase.Of("Mila has payments or a debit for them. Add a charge or a payment on their page."));
        }
        else
        {
            row.Values[FeeKeys.Balance] = Money.ToWire(balance ?? 0);
            if (countsUntil is { } day)
            {
                row.Values[FeeKeys.BalanceOn] = $"{day:O}";
            }
        }
    }

    private void TakePaid(ImportRow row, PaidBeforeMove? paid, RowTerms terms)
    {
        // A balance may have marked more as paid than the same row's date.
        var held = FeeValues.PaidIn(row.Current.GetValueOrDefault(FeeKeys.PaidUntil));
        if (paid is null || (row.Current.ContainsKey(FeeKeys.Balance) && paid.Until <= held?.Until))
        {
            return;
        }

        row.Values[FeeKeys.PaidUntil] = FeeValues.Write(paid)!;
        if (terms.Type is not { } type || paid.Until == held?.Until || session.HasColumn(FeeKeys.BalanceOn))
        {
            return;
        }

        var period = Period.Holding(paid.Until, terms.Rhythm ?? type.Interval, type.Options.YearStarts);
        if (paid.Until >= row.Data.ExitDate)
        {
            // Whoever has paid up to their exit has paid their last cycle.
            row.Values[FeeKeys.PaidUntil] = FeeValues.Write(paid with { Until = period.End })!;
        }
        else if (period.End != paid.Until)
        {
            row.Warnings.Add(Error.Invalid(FeeKeys.PaidUntil, "paid_inside_cycle", Phrase.Of(
                "{0:d} lies inside the cycle {1}, which stays open. If it is paid, write {2:d}.", paid.Until, period.Name, period.End)));
        }
    }

    private PaidBeforeMove? PaidOf(ImportRow row, RowTerms terms)
    {
        if (row.Values.Remove(FeeKeys.PaidUntil, out var text) && FeeValues.DateIn(text) is { } until)
        {
            if (Dates.Implausible(until, FeeKeys.PaidUntil) is not { } fault)
            {
                return new(until, []);
            }

            row.Errors.Add(fault);
        }

        var rate = terms.Type is null ? (Rate?)null : terms.Own?.RateFor(terms.Type) ?? Rate.Of(terms.Type);
        var isWholeYear = !row.HasHousehold && row.Data.JoinDate?.Year < today.Year - 1;
        var yearlyFee = isWholeYear && rate is { } known ? known.Amount * (12 / (int)known.Per) : 0;
        if (AccountCells.PaidYearsOf(row, today.Year, yearlyFee) is not var (paid, saysYes))
        {
            return null;
        }

        SayHowYearsAreRead(row.Cells.Where(cell => cell.Key == FeeKeys.PaidInYear).MinBy(cell => FeeHeaders.YearIn(cell.Header))!.Header);
        if (!saysYes)
        {
            WarnOfDeniedYears(row);
        }

        return saysYes || row.MemberId is null ? paid : null;
    }

    private void WarnOfDeniedYears(ImportRow row)
    {
        var held = FeeValues.PaidIn(row.Current.GetValueOrDefault(FeeKeys.PaidUntil));
        foreach (var (year, header) in AccountCells.DeniedYearsOf(row, today.Year))
        {
            if (held?.Until.Year >= year && !held.UnpaidYears.Contains(year))
            {
                row.Warnings.Add(Error.Invalid(header, "stays_paid", Phrase.Of(
                    "By an earlier list {0} has paid for {1}, and that stays. To open the fee, mark it as unpaid on their page.",
                    row.Data.DisplayName,
                    year)));
            }
        }
    }

    private void SayHowYearsAreRead(string header) => SayOnce("paid_years", Phrase.Of(
        "“{0}” is read as saying who has paid for {1}. An empty cell means no, and for new members the years before count as paid.",
        header,
        FeeHeaders.YearIn(header) ?? today.Year));

    // Where the row says how far it is paid and has no balance, that date alone decides.
    private DateOnly? CountsUntil(decimal? balance, PaidBeforeMove? paid)
    {
        if (_balanceHeader is null || session.HasColumn(FeeKeys.BalanceOn) || (balance is null or 0 && paid is not null))
        {
            return null;
        }

        // A list that is brought in January, or that speaks of arrears, hardly counts the new year's fee.
        var isOfLastYear = today.Month == 1 || _balanceHeader.Contains("ckstand", StringComparison.OrdinalIgnoreCase);
        var likely = isOfLastYear ? FeeQuestions.UntilLastYear : FeeQuestions.UntilToday;
        return session.Ask(FeeQuestions.BalanceCounts(_balanceHeader, today.Year, likely)) switch
        {
            FeeQuestions.UntilToday => today,
            FeeQuestions.UntilLastYear => new DateOnly(today.Year - 1, 12, 31),
            _ => null,
        };
    }

    private bool IsNewAndBilled(ImportRow row, RowTerms terms) =>
        row.MemberId is null && terms.Type is not null && row.Data.JoinDate <= today;

    // Only long-standing members give cause to ask, and the answer holds for newcomers and leavers too.
    private bool AllHavePaid(ImportRow row, RowTerms terms)
    {
        var isLongStanding = row.Data.JoinDate?.Year < today.Year && !(row.Data.ExitDate < today);
        if (session.HasColumn(FeeKeys.PaidUntil))
        {
            if (isLongStanding && !(row.HasHousehold && terms.Type!.Options.FurtherAmounts is [0]))
            {
                row.Warnings.Add(Error.Invalid(FeeKeys.PaidUntil, "never_paid", Phrase.Of(
                    "{0} has no date here, so nothing counts as paid.", row.Data.DisplayName)));
            }

            return false;
        }

        if (!isLongStanding)
        {
            return session.IsAnswered(FeeQuestions.AllHavePaid.Key) && session.IsYes(FeeQuestions.AllHavePaid);
        }

        if (!session.IsYes(FeeQuestions.AllHavePaid))
        {
            SayOnce("nobody_has_paid", Phrase.Of(
                "The list has long-standing members and does not say who has paid, so all that Mila bills them is open. "
                + "A column “Paid until” or “Balance” says it."));
        }

        return session.IsYes(FeeQuestions.AllHavePaid);
    }

    private void SayOnce(string code, Phrase message)
    {
        if (_said.Add(code))
        {
            session.Warnings.Add(Error.Invalid(null, code, message));
        }
    }
}
