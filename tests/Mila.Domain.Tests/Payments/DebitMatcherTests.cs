using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Domain;
using static Mila.Domain.Tests.Payments.TestDebits;

namespace Mila.Domain.Tests.Payments;

/// <summary>A family's mandate was collected for 60.00 and 40.00 in June, and for 60.00, 40.00 and 40.00 in July.</summary>
public sealed class DebitMatcherTests
{
    private readonly DebitRun _june = new() { Name = "June", CollectOn = DueOn.AddMonths(-1) };
    private readonly DebitRun _july = Run();
    private readonly List<Debit> _debits;
    private readonly KnownDebits _known;

    public DebitMatcherTests()
    {
        _debits = [.. _june.Order(60, 40), .. _july.Order(60, 40, 40)];
        _known = new([_june, _july], _debits, MandateIndex.Empty);
    }

    [Theory]
    [InlineData(60, "DEBIT", null, "book 2: EndToEndId")]
    [InlineData(140, "RUN", null, "book 2 3 4: Batch")]
    [InlineData(139, "RUN", null, "wait : OtherBatchSum")]
    [InlineData(140, "Sammellastschrift", null, "book 2 3 4: Batch")]
    [InlineData(140, "Gutschrift", null, "wait 2 3 4: LikelyRun")]
    [InlineData(140, "Beitrag statt Lastschrift", "Jan Roth", "wait 2 3 4: LikelyRun")]
    [InlineData(140, "Auftraggeber: Jan Roth Beitrag statt Lastschrift", null, "wait 2 3 4: LikelyRun")]
    [InlineData(140, "Ausgleich Rücklastschrift", null, "wait 2 3 4: LikelyRun")]
    [InlineData(100, "Sammellastschrift", null, "wait : BareBatch")]
    [InlineData(140, "Spende", "Jan Roth", null)]
    public void Money_that_came_in_is_matched_to_debits_without_changing_them(int amount, string purpose, string? name, string? outcome)
    {
        var payment = new BankPayment(amount, name, null, Filled(purpose)) { IsBatch = purpose == "Sammellastschrift" };

        Assert.Equal(outcome, Describe(new CreditMatcher(_known, []).Match(payment, DueOn)));
        Assert.All(_debits, debit => Assert.Equal(DebitStatus.Pending, debit.Status));
    }

    [Theory]
    [InlineData(-63, 60, 3, "book 2: Mandate")]
    [InlineData(-63, 60, -20, "book 0: Mandate")]
    [InlineData(-63, 60, -35, "book 0: Mandate")]
    [InlineData(-63, 60, 71, "wait 2: LikelyReturn")]
    [InlineData(-43, 40, -20, "book 1: Mandate")]
    [InlineData(-43, 40, 3, "wait : SeveralDebits")]
    [InlineData(-63, null, -20, "wait : SeveralDebits")]
    [InlineData(-75, null, 3, "book 2: Mandate")]
    [InlineData(-75, 72, 3, "wait 2: LikelyReturn")]
    [InlineData(-33, 30, 3, "wait : UnknownReturn")]
    public void A_return_goes_by_its_original_amount_to_the_latest_debit_due_before(int amount, int? original, int day, string outcome)
    {
        var payment = new BankPayment(amount, null, null, null)
        {
            Nature = PaymentNature.Return,
            MandateReference = "m-1",
            OriginalAmount = original,
        };

        Assert.Equal(outcome, Describe(new ReturnMatcher(_known).Match(payment, DueOn.AddDays(day))));
    }

    [Theory]
    [InlineData("Kontofuehrung", null, null)]
    [InlineData("Erstattung DEBIT", null, "wait 2: LikelyReturn")]
    [InlineData("Beitrag", "DEBIT", "book 2: EndToEndId")]
    [InlineData("Korrektur RUN", null, "wait : MayBeReturn")]
    public void Money_that_went_out_without_the_banks_word_for_a_return(string purpose, string? reference, string? outcome)
    {
        var payment = new BankPayment(-63, "Jan Roth", null, Filled(purpose)) { References = Filled(reference ?? "") };

        Assert.Equal(outcome, Describe(new ReturnMatcher(_known).Match(payment, DueOn)));
    }

    [Theory]
    [InlineData("Beitrag", "wait : SeveralDebits")]
    [InlineData("Erstattung Guthaben Jan Roth", null)]
    [InlineData("EREF+REFUND-70008C0A65D8E430B15B-0000001", null)]
    public void A_transfer_of_a_refund_file_is_not_taken_for_a_return(string purpose, string? outcome) => Assert.Equal(
        outcome, Describe(new ReturnMatcher(_known).Match(new(-60, "Jan Roth", _debits[2].Iban, purpose), DueOn.AddDays(3))));

    [Fact]
    public void A_debit_is_credited_once_and_returned_once()
    {
        var (credits, returns) = (new CreditMatcher(_known, []), new ReturnMatcher(_known));
        var back = new BankPayment(-63, null, null, Filled("DEBIT")) { Nature = PaymentNature.Return };

        LineMatch?[] matches =
        [
            credits.Match(new(60, null, null, Filled("DEBIT")), DueOn),
            credits.Match(new(140, null, null, Filled("RUN")), DueOn),
            credits.Match(new(80, null, null, Filled("RUN")), DueOn),
            returns.Match(back, DueOn),
            returns.Match(back, DueOn),
        ];

        Assert.Equal(
            ["book 2: EndToEndId", "wait : AlreadyBooked", "book 3 4: Batch", "book 2: EndToEndId", "wait : AlreadyBooked"],
            matches.Select(Describe));
    }

    private string Filled(string text) => text.Replace("DEBIT", _debits[2].EndToEndId).Replace("RUN", _july.MessageId);

    private string? Describe(LineMatch? match) => match is null
        ? null
        : $"{(match.IsProof ? "book" : "wait")} {string.Join(' ', match.Debits.Select(debit => _debits.IndexOf(debit)))}: {match.Reason}";
}
