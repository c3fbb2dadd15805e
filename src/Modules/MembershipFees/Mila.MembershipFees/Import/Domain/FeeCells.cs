using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>What a row says of a member's fees, before it is compared with what Mila has.</summary>
/// <param name="Main">Null if the row gives neither a name nor an amount.</param>
internal sealed record ListedFees(ListedFee? Main, IReadOnlyList<ListedFee> Further, Interval? Rhythm);

/// <summary>Reads a row's cells about fee types, amounts and the rhythm.</summary>
internal sealed class FeeCells(ImportSession session, Func<string, bool> isTypeName)
{
    private readonly Dictionary<string, Interval?> _intervalsOfHeaders = [];

    /// <param name="faults">Gets what cannot be read, and <paramref name="doubts"/> what is read with an assumption.</param>
    public ListedFees Read(IReadOnlyList<ImportCell> cells, IList<Error> faults, IList<Error> doubts)
    {
        var filled = cells.Where(cell => cell.Text is not null).ToList();
        var rhythm = RhythmIn(filled.Find(cell => cell.Key == FeeKeys.Rhythm), faults);
        var ofParts = filled.GroupBy(cell => cell.Part).Select(part => FeeIn([.. part], rhythm, faults, doubts)).OfType<ListedFee>();
        var fees = ofParts.GroupBy(fee => FeeType.KeyOf(fee.Name)).Select(same => Combine([.. same], doubts)).ToList();
        var named = filled.Where(cell => cell.Key == FeeKeys.Further && !FeeWordsOfLists.MeansNoFee(cell.Text!))
            .SelectMany(cell => FurtherIn(cell, doubts));
        return new(fees.FirstOrDefault(), [.. fees.Skip(1), .. named], rhythm);
    }

    // Under "Beitragsart_2" a number is the code of a fee type, as it is under "Beitragsart_1".
    private IEnumerable<ListedFee> FurtherIn(ImportCell cell, IList<Error> doubts) =>
        FeeHeaders.NamesFurtherType(cell.Header) && cell.Text!.All(char.IsAsciiDigit)
            ? cell.Text!.All(digit => digit == '0') ? [] : [new(cell.Header, cell.Text)]
            : ListedFee.ReadFurther(cell.Header, ComputedAmounts.Rounded(cell, doubts), isTypeName);

    // 1 is monthly in one list and once a year in the next.
    private Interval? RhythmOf(ImportCell cell) =>
        cell.Text is "1" or "2" or "3" or "4" or "6" or "12" && !FeeHeaders.CountsMonths(cell.Header)
        && session.Ask(FeeQuestions.RhythmNumbers(cell.Header)) == FeeQuestions.TimesAYear
            ? FeeWordsOfLists.RhythmOfTimesAYear(cell.Text)
            : FeeWordsOfLists.RhythmOf(cell.Text!);

    private Interval? RhythmIn(ImportCell? cell, IList<Error> faults)
    {
        var rhythm = cell is null ? null : RhythmOf(cell);
        if (cell is not null && rhythm is null)
        {
            faults.Add(Error.Invalid(cell.Header, "invalid_rhythm", Phrase.Of(
                "“{0}” is no rhythm. Write yearly, half-yearly, quarterly or monthly.", TableCell.Of(cell.Text).Excerpt)));
        }

        return rhythm;
    }

    private ListedFee? FeeIn(List<ImportCell> cells, Interval? rhythm, IList<Error> faults, IList<Error> doubts)
    {
        var (name, amount, own) = (Cell(FeeKeys.Type), Cell(FeeKeys.Amount), Cell(FeeKeys.Own));
        if ((name ?? amount ?? own) is not { } first)
        {
            return null;
        }

        var fee = new ListedFee(first.Header, TypedText.Line(name?.Text))
        {
            Amount = PriceIn(amount, rhythm, faults, doubts),
            Own = PriceIn(own, rhythm, faults, doubts),
            TypePrice = PriceIn(Cell(FeeKeys.Price), rhythm, faults, doubts),
        };

        // JVerein has written 0 for those who have no amount of their own.
        if (fee.Own?.Amount == 0 && own!.Header.Contains("individuell", StringComparison.OrdinalIgnoreCase))
        {
            doubts.Add(Error.Invalid(own.Header, "zero_own_amount", Phrase.Of(
                "An individual amount of 0 is read as none, so the fee type’s amount is billed.")));
            return fee with { Own = null };
        }

        return fee;

        ImportCell? Cell(string key) => cells.Find(cell => cell.Key == key);
    }

    private ListedPrice? PriceIn(ImportCell? cell, Interval? rhythm, IList<Error> faults, IList<Error> doubts)
    {
        if (cell is null)
        {
            return null;
        }

        var read = ListedPrice.Parse(TypedText.Line(ComputedAmounts.Rounded(cell, doubts))!, cell.Header);
        if (read.Failed)
        {
            faults.Add(read.Errors[0]);
            return null;
        }

        // An amount that is merged over a family's rows is owed once.
        var price = cell.IsMergedFromAbove && cell.Key != FeeKeys.Price ? read.Value with { Amount = 0.00m } : read.Value;
        return price.Per is null ? price with { Per = IntervalOf(cell.Header) ?? AskedInterval(rhythm) } : price;
    }

    private Interval? IntervalOf(string header)
    {
        if (!_intervalsOfHeaders.TryGetValue(header, out var interval))
        {
            _intervalsOfHeaders[header] = interval = FeeWordsOfLists.IntervalIn(HeaderName.Normalize(header));
        }

        return interval;
    }

    // Where everyone pays yearly, there is nothing to ask.
    private Interval? AskedInterval(Interval? rhythm)
    {
        var isAsked = !session.HasColumn(FeeKeys.BalanceOn)
            && (rhythm is not (null or Interval.Yearly) || session.IsAnswered(FeeQuestions.AmountPer.Key));
        return (isAsked ? session.Ask(FeeQuestions.AmountPer) : null) switch
        {
            FeeQuestions.PerMonth => Interval.Monthly,
            FeeQuestions.PerPayment => rhythm,
            _ => null,
        };
    }

    // The rows of a member's departments, where they name the same fee type or none.
    private ListedFee Combine(List<ListedFee> same, IList<Error> doubts)
    {
        var amounts = same.Select(fee => fee.Amount).OfType<ListedPrice>().ToList();
        var isRepeated = amounts.DistinctBy(price => price.Amount).Count() == 1;
        if (amounts.Count < 2 || (isRepeated && !session.IsYes(FeeQuestions.AddsDepartments)))
        {
            return same[0] with { Amount = amounts.FirstOrDefault() };
        }

        var sum = amounts.Sum(price => price.Amount);
        doubts.Add(Error.Invalid(FeeKeys.Amount, "amounts_added", Phrase.Of("The amounts of this member’s rows are added: {0:C}.", sum)));
        return same[0] with { Amount = amounts[0] with { Amount = sum } };
    }
}
