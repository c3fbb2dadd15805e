using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Domain.Tests.Books;

public sealed class ProposalTests
{
    private const string SavingsIban = "DE02120300000000202051";

    private static readonly Categories Categories = new(CategoryTemplate.All.Select(Category.From));
    private static readonly Guid Donor = Guid.NewGuid();

    private static readonly Proposals Proposals = new(
        [
            Filed(true, "Stadt", "Hallennutzung Januar 2025 Nr. 17", StandardCategory.Rent),
            Filed(true, "Stadt", "Abwasser 2025", StandardCategory.Utilities),
            Filed(false, "Oma Lindner", "Für die Jugend", StandardCategory.Gifts, Donor),
            Filed(false, "Jan Berg", "Jahresbeitrag", StandardCategory.Fees),
        ],
        Categories,
        [Account.Open(AccountKind.Bank, new(null, SavingsIban, null, "18100")).Value]);

    [Theory]
    [InlineData(true, "STADT", "Hallennutzung Dez. 2026 Nr. 99", "Rent SameParty")]
    [InlineData(true, "Stadt", "Bescheid", "Utilities SameParty")]
    [InlineData(true, "Kreis", "Hallennutzung 3/25", "Rent SameWords")]
    [InlineData(false, "Stadt", "Hallennutzung", null)]
    [InlineData(false, "Jan Berg", "Jahresbeitrag", null)]
    [InlineData(false, "Bäckerei", "Spende Sommerfest", "Gifts Keyword")]
    [InlineData(true, null, "Entgeltabschluss siehe Anlage", "BankCharges Keyword")]
    [InlineData(true, null, null, null)]
    public void The_party_with_the_words_comes_first_then_the_party_then_the_words(
        bool isExpense, string? party, string? text, string? expected)
    {
        var proposal = Proposals.For(Of(isExpense, party, text), text);

        Assert.Equal(expected, proposal is null ? null : $"{Categories[proposal.Filing.CategoryId!.Value].Standard} {proposal.Reason}");
    }

    [Theory]
    [InlineData("Oma Lindner", true)]
    [InlineData("Opa Berg", false)]
    public void Only_the_same_party_is_proposed_the_same_donor(string party, bool hasDonor) =>
        Assert.Equal(hasDonor ? Donor : null, Proposals.For(Of(false, party, "für die Jugend"), null)!.Filing.PersonId);

    [Fact]
    public void Money_for_another_account_of_the_club_is_a_move() =>
        Assert.Equal(ProposalReason.OwnAccount, Proposals.For(new(true, Likeness.OfParty(SavingsIban, "TSV"), null), null)!.Reason);

    private static Resemblance Of(bool isExpense, string? party, string? text) =>
        new(isExpense, Likeness.OfParty(null, party), Likeness.OfWords(text));

    private static Precedent Filed(bool isExpense, string party, string text, StandardCategory category, Guid? person = null) =>
        new(Of(isExpense, party, text), Filing.Under(Categories[category]) with { PersonId = person }, person is null ? null : party);
}
