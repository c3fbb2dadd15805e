using Mila.Payments.Statements.Domain;

namespace Mila.Domain.Tests.Payments;

/// <summary>Comparing each of these entries with each other one would use up the <see cref="ComparisonBudget"/>.</summary>
public sealed class ManyAlikeEntriesTests
{
    private const int Many = 5000;
    private const string Run = "MILA0123456789ABCDEF0123";

    private static readonly DateOnly Day = new(2025, 7, 1);

    [Theory]
    [InlineData("Zahler", "Zahler", 0)]
    [InlineData("Zahler", "Andere", Many)]
    [InlineData(null, "Zahler", 0)]
    [InlineData("Zahler", null, 0)]
    public void Entries_without_IBANs_are_told_apart_across_formats(string? nameBefore, string? name, int added)
    {
        var recognition = new EntryRecognition([], FirstReleaseEntries.None);
        recognition.Recognise(FileOf("table", Numbers.Select(number => Paid(nameBefore, number))));

        var sightings = recognition.Recognise(FileOf("mt940", Numbers.Reverse().Select(number => Paid(name, number + added))));

        Assert.Equal((added, Many - added), (sightings.Count(each => each.IsOpen), sightings.Count(each => each.Known is not null)));
    }

    [Fact]
    public void A_ZIP_of_2000_days_is_read()
    {
        var recognition = new EntryRecognition([], FirstReleaseEntries.None);
        var payments = Numbers.Take(10).Select(number => Paid("Zahler", number));

        var sightings = Numbers.Take(2000).SelectMany(day => recognition.Recognise(FileOf("camt.053", payments, day)));

        Assert.Equal(20_000, sightings.Count(each => each.IsOpen));
    }

    [Fact]
    public void Entries_of_one_day_and_amount_spread_over_2000_files_are_refused()
    {
        var recognition = new EntryRecognition([], FirstReleaseEntries.None);
        var files = Enumerable.Range(0, 20_000).Select(number => Paid("Zahler", number)).Chunk(10).Select(part => FileOf("camt.053", part));

        var refusal = Assert.Throws<RuleViolationException>(() => files.SelectMany(recognition.Recognise).ToList());

        Assert.Equal("too_many_alike", refusal.Errors.Single().Code);
    }

    [Fact]
    public void Each_of_a_runs_single_credits_is_found_by_its_reversal()
    {
        var payments = Numbers.Select(number => new BankPayment(12, null, null, $"{Run}E{number:D7}")).ToList();
        var originals = payments.ConvertAll(LineOf);
        var matcher = new ReversalMatcher(originals);

        Assert.Equal(originals, payments.Select(payment => matcher.OriginalOf(LineOf(Reversed(payment)))!.Single()));
    }

    [Fact]
    public void The_search_for_originals_gives_up_among_thousands_that_are_equal()
    {
        var matcher = new ReversalMatcher(Numbers.Select(_ => LineOf(Paid("Zahler", 1))));

        var found = Numbers.Count(_ => matcher.OriginalOf(LineOf(Reversed(Paid("Zahler", 1)))) is not null);

        Assert.Equal(((ComparisonBudget.Comparisons / Many) + 1, true), (found, matcher.HasGivenUp));
    }

    private static IEnumerable<int> Numbers => Enumerable.Range(0, Many);

    private static BankPayment Paid(string? name, int number) => new(12, name is null ? null : $"{number} {name}", null, $"Nr. {number}");

    private static BankPayment Reversed(BankPayment payment) => payment with { Amount = -payment.Amount, Nature = PaymentNature.Reversal };

    private static BankLine LineOf(BankPayment payment) => BankLine.Of(Guid.NewGuid(), Day, payment, default);

    private static Statement FileOf(string format, IEnumerable<BankPayment> payments, int day = 0)
    {
        var file = new Statement(format);
        file.Entries.AddRange(payments.Select(payment => new BankEntry(Day.AddDays(day), 12, "EUR", null, [payment])));
        return file;
    }
}
