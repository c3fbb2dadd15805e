using Mila.MembershipFees.Contracts;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Statements.Domain;
using static Mila.Domain.Tests.Payments.TestDebits;

namespace Mila.Domain.Tests.Payments;

public sealed class TransferMatcherTests
{
    private static readonly OpenItem Ilka = Open(120, number: "12");
    private static readonly OpenItem Timo = Open(60, 2024, number: "13", name: "Timo Quandel");
    private static readonly OpenItem Udo = Open(120, number: "1", name: "Udo Kranich");
    private static readonly OpenItem Ida = Open(120, number: "0077", name: "Ida Lindner");
    private static readonly OpenItem Mia = Open(40, number: "20", name: "Mia Roth");
    private static readonly OpenItem Ben = Open(40, number: "21", name: "Ben Roth");
    private static readonly OpenItem Ole = Open(0, number: "2025", name: "Ole Wendtorf");
    private static readonly OpenItem Kai = Open(120, number: "25", name: "Kai Sand");
    private static readonly OpenItem Lea = Open(60, number: "14", name: "Lea Quandel");
    private static readonly OpenItem[] Items = [Ilka, Timo, Udo, Ida, Mia, Ben, Ole, Kai, Lea];

    [Theory]
    [InlineData(120, "REFERENCE", "Timo Quandel", "book Ole: PaymentReference")]
    [InlineData(120, "Mitgliedsnummer 12", null, "book Ilka: MemberNumber")]
    [InlineData(50, "Mitgliedsnummer 12, 2025", "Jan Brandhoff", "book Ilka: MemberNumber")]
    [InlineData(180, "Mitgl.-Nr. 12 und 13", null, "book Ilka Timo: MemberNumber")]
    [InlineData(180, "Mitgliedsnummern 12, 13", null, "book Ilka Timo: MemberNumber")]
    [InlineData(120, "Mitgl.-Nr. 12 und 13", null, "wait Ilka Timo: SeveralMembers")]
    [InlineData(120, "Mitgl.-Nr. 12 und 99", null, "wait Ilka: NumberUnclear")]
    [InlineData(121, "Mitgliedsnummer 12", null, "wait Ilka: MoreThanOpen")]
    [InlineData(120, "Mitgliedsnummer 2025", null, "wait Ole: NothingOpen")]
    [InlineData(120, "Mitgliedsnummer 1 2", null, "wait Ilka: NumberUnclear")]
    [InlineData(120, "Mitgliedsnummer 1 2", "Ilka Brandhoff", "book Ilka: MemberNumber")]
    [InlineData(120, "Mitgliedsnummer 1 2", "Udo Kranich", "wait Udo: NameAndAmount")]
    [InlineData(120, "Mitgliedsnummer 77", "Ida Lindner", "book Ida: MemberNumber")]
    [InlineData(120, "Mitglied 12", "Ilka Brandhoff", "wait Ilka: NumberUnclear")]
    [InlineData(120, "Mitgliedsnummer 1 2025", null, "book Udo: MemberNumber")]
    [InlineData(120, "Mitgliedsnummer 77", null, "wait Ida: NumberUnclear")]
    [InlineData(120, "Mitglied 12", null, "wait Ilka: NumberUnclear")]
    [InlineData(120, "Mitglied 1. Halbjahr", "Ida Lindner", "wait Ida: NameAndAmount")]
    [InlineData(120, "Mitgl.-Nr. 12.03.2025", null, "wait : None")]
    [InlineData(60, "Mitgliedsnummer 12", "Timo Quandel", "wait Timo: CluesDisagree")]
    [InlineData(120, "Ilka Brandhoff Mitgliedsnummer 12", "Timo Quandel", "book Ilka: MemberNumber")]
    [InlineData(120, "Ida Lindner Mitgliedsnummer 12", "Ilka Brandhoff", "wait Ida: CluesDisagree")]
    [InlineData(120, "Spende Mitgliedsnummer 12", null, "wait Ilka: OtherBusiness")]
    [InlineData(60, "Beitrag", "QUANDEL, TIMO", "wait Timo: NameAndAmount")]
    [InlineData(61, "Beitrag", "QUANDEL, TIMO", "wait Timo: NameOnly")]
    [InlineData(120, "Mitgliedsbeitrag 2025", "A Stranger", "wait : None")]
    [InlineData(120, "Mitgliedsnummer 12, 1. Halbjahr", null, "book Ilka: MemberNumber")]
    [InlineData(123, "Mitgliedsnummer 12 + 1 Euro Porto", null, "wait Ilka: MoreThanOpen")]
    [InlineData(120, "Mitgliedsnummer 12, 1/2025", null, "book Ilka: MemberNumber")]
    [InlineData(120, "Mitgliedsnummer 2025, 1. Halbjahr", "Ole Wendtorf", "wait Ole: NothingOpen")]
    [InlineData(120, "Mitgliedsnummer 2025, 1 Trikot", "Ole Wendtorf", "wait Ole Udo: NumberUnclear")]
    [InlineData(240, "Mitgliedsnummer 12/25", null, "wait Ilka Kai: NumberUnclear")]
    [InlineData(240, "Mitgliedsnummer 12/25 Kai Sand", "Ilka Brandhoff", "book Ilka Kai: MemberNumber")]
    [InlineData(40, "Mitgliedsnummer 20 Ben", "Mia Roth", "wait Ben: CluesDisagree")]
    public void A_transfer_is_booked_on_proof_and_waits_on_a_hint(int amount, string purpose, string? name, string outcome) =>
        Assert.Equal(outcome, Match(new(amount, name, null, purpose.Replace("REFERENCE", PaymentReference.Of(Ole.PayerId)))));

    [Theory]
    [InlineData("TIMO", 60, "Danke", "book Timo: Iban")]
    [InlineData("TIMO", 20, "Beitrag Rate", "book Timo: Iban")]
    [InlineData("TIMO", 20, "T-Shirt", "wait Timo: IbanOnly")]
    [InlineData("TIMO", 60, "Spende", "wait Timo: OtherBusiness")]
    [InlineData("TIMO", 60, "Beitrag Ida Lindner", "wait Ida: CluesDisagree")]
    [InlineData("TIMO", 60, "Beitrag Mitglied 12", "wait Timo: CluesDisagree")]
    [InlineData("TIMO", 60, "Mitgliedsnummer 12", "wait Timo: CluesDisagree")]
    [InlineData("ROTH", 80, "Beitrag", "book Mia Ben: Iban")]
    [InlineData("ROTH", 40, "Beitrag Ben", "book Ben: Iban")]
    [InlineData("ROTH", 40, "Beitrag Roth", "wait Mia Ben: SeveralMembers")]
    [InlineData("OMA", 120, "Turnen 2025", "book Udo: StandingOrder")]
    [InlineData("OMA", 100, "Turnen 2025", "wait Udo: AsBefore")]
    [InlineData("OMA", 120, "Ferienlager", "wait Udo: AsBefore")]
    [InlineData("OMA", 120, "Turnen 03/26", "book Udo: StandingOrder")]
    [InlineData("OMA", 120, "Turnen 12", "wait Udo: AsBefore")]
    [InlineData("TIMO", 20, "Jahresbeitrag", "book Timo: Iban")]
    [InlineData("TIMO", 20, "Unkostenbeitrag Sommerfest", "wait Timo: IbanOnly")]
    [InlineData("TIMO", 20, "Start-Gebühr Turnier", "wait Timo: IbanOnly")]
    [InlineData("TIMO", 20, "Essen Mitgliederversammlung", "wait Timo: IbanOnly")]
    public void An_account_is_proof_only_with_a_fitting_purpose_or_amount(string iban, int amount, string purpose, string outcome) =>
        Assert.Equal(outcome, Match(new(amount, null, iban, purpose)));

    [Theory]
    [InlineData("Beitrag Timo", "book Timo: Iban")]
    [InlineData("Beitrag Quandel", "book Timo: Iban")]
    [InlineData("Beitrag Lea", "wait Lea: CluesDisagree")]
    [InlineData("Beitrag Timo und Lea", "wait Timo Lea: CluesDisagree")]
    [InlineData("Beitrag Ida", "wait Timo: CluesDisagree")]
    public void Another_members_first_name_speaks_against_the_holder_of_the_account(string purpose, string outcome) =>
        Assert.Equal(outcome, Match(new(60, "Timo Quandel", "TIMO", purpose)));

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
    [InlineData("LINDNER, IDA", "Ida Lindner")]
    [InlineData("Jan und Ben Roth", "Ben Roth, Mia Roth")]
    [InlineData("kran", "Udo Kranich")]
    [InlineData("77", "Ida Lindner")]
    public void The_search_finds_a_name_as_banks_write_it(string text, string found) =>
        Assert.Equal(found, string.Join(", ", Everybody().Search(text, 10).Select(person => person.Name)));

    private static People Everybody() =>
        new([.. Items.Select(item => new PersonWithPayer(item.MemberId, item.MemberNumber, item.MemberName, item.PayerId))]);

    private static string Match(BankPayment payment)
    {
        var byIban = new[] { ("TIMO", Timo), ("ROTH", Mia), ("ROTH", Ben) }.ToLookup(each => each.Item1, each => each.Item2.PayerId);
        var assigned = new Assignment[] { new("OMA", "Turnen 2024", [Udo.PayerId]) }.ToLookup(each => each.Iban);

        var match = new TransferMatcher(Everybody(), new(byIban, byIban), assigned).Match(payment, DueOn, new(Items));

        var payers = match.PayerIds.Select(id => Items.Single(item => item.PayerId == id).MemberName.Split(' ')[0]);
        return $"{(match.IsProof ? "book" : "wait")} {string.Join(' ', payers)}: {match.Reason}";
    }
}
