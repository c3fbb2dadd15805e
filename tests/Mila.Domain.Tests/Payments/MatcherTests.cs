using Mila.MembershipFees.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Statements.Domain;
using static Mila.Domain.Tests.Payments.TestDebits;

namespace Mila.Domain.Tests.Payments;

public sealed class MatcherTests
{
    private static readonly OpenItem Ilka = Open(120, number: "12");
    private static readonly OpenItem Timo = Open(60, 2024, number: "13", name: "Timo Quandel");

    [Theory]
    [InlineData(120, "REFERENCE", null, "book Ilka: PaymentReference")]
    [InlineData(500, "REFERENCE", null, "book Ilka: PaymentReference")]
    [InlineData(120, "Mitgliedsnummer 12", null, "book Ilka: MemberNumber")]
    [InlineData(180, "Mitgl.-Nr. 12 und 13", null, "book Ilka Timo: MemberNumber")]
    [InlineData(121, "Mitgliedsnummer 12", null, "wait Ilka: MoreThanOpen")]
    [InlineData(60, "Beitrag", "QUANDEL, TIMO", "wait Timo: NameAndAmount")]
    [InlineData(61, "Beitrag", "QUANDEL, TIMO", "wait Timo: NameOnly")]
    [InlineData(120, "Mitgliedsbeitrag 2025", "A Stranger", "wait : None")]
    public void A_transfer_is_booked_or_waits(int amount, string purpose, string? name, string outcome)
    {
        OpenItem[] open = [Ilka, Timo];
        var payment = new BankPayment(amount, name, null, purpose.Replace("REFERENCE", PaymentReference.Of(Ilka.PayerId)));

        var match = new TransferMatcher(open, MandateIndex.Empty, Households.None).Match(payment, new(open));

        var payers = string.Join(' ', match.PayerIds.Select(id => id == Ilka.PayerId ? "Ilka" : "Timo"));
        Assert.Equal(outcome, $"{(match.IsSure ? "book" : "wait")} {payers}: {match.Reason}");
    }

    [Theory]
    [InlineData(50, 0, 50)]
    [InlineData(100, 40, 60)]
    [InlineData(200, 140, 60)]
    public void A_familys_transfer_pays_the_oldest_first_and_leaves_the_rest_to_the_first_payer(int amount, int ilka, int timo)
    {
        var shares = new OpenAmounts([Ilka, Timo]).Divide(amount, [Ilka.PayerId, Timo.PayerId]).ToLookup(share => share.PayerId);

        Assert.Equal((ilka, timo), (shares[Ilka.PayerId].Sum(share => share.Amount), shares[Timo.PayerId].Sum(share => share.Amount)));
    }

    [Theory]
    [InlineData(120, "FIRST", "book 1: EndToEndId")]
    [InlineData(180, "RUN", "book 2: Batch")]
    [InlineData(179, "RUN", "wait 0: OtherBatchSum")]
    [InlineData(180, "Sammellastschrift", "book 2: Batch")]
    [InlineData(180, "Spende", null)]
    [InlineData(-123, "FIRST", "book 1: EndToEndId")]
    [InlineData(-123, "Retoure", "wait 0: UnknownReturn")]
    [InlineData(-9, "Kontofuehrung", null)]
    public void A_line_is_matched_to_debits_without_changing_them(int amount, string purpose, string? outcome)
    {
        var run = Run();
        var debits = run.Order(120, 60);
        var text = purpose.Replace("FIRST", debits[0].EndToEndId).Replace("RUN", run.MessageId);
        var payment = new BankPayment(amount, null, null, text) { ReturnCode = purpose == "Retoure" ? "AC04" : null };
        var matcher = new DebitMatcher([run], debits, MandateIndex.Empty);

        var match = amount > 0 ? matcher.MatchCredit(payment, DueOn) : matcher.MatchOutgoing(payment);

        Assert.Equal(outcome, match is null ? null : $"{(match.IsSure ? "book" : "wait")} {match.Debits.Count}: {match.Reason}");
        Assert.All(debits, debit => Assert.Equal(DebitStatus.Pending, debit.Status));
    }
}
