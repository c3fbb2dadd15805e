using Mila.Payments.Statements.Domain;

namespace Mila.Domain.Tests.Payments;

public sealed class UnclaimedEntriesTests
{
    private const string Run = "MILA0123456789ABCDEF0123";

    [Fact]
    public void The_index_finds_what_a_comparison_with_each_entry_finds()
    {
        for (var seed = 1; seed <= 300 * Properties.Effort; seed++)
        {
            var random = new Random(seed);
            var known = Enumerable.Range(0, 30).Select(_ => AnyEntry(random)).ToList();
            var unclaimed = new UnclaimedEntries(known, new());
            for (var step = 0; step < 30; step++)
            {
                var (seen, likeness) = (AnyEntry(random), (Likeness)random.Next((int)Likeness.Different));
                var expected = known.Find(each => EntryComparison.Compare(each, seen) == likeness);

                Assert.Same(expected, unclaimed.Claim(seen, likeness, likeness));
                known.Remove(expected!);
            }
        }
    }

    private static KnownEntry AnyEntry(Random random)
    {
        string? OneOf(params string?[] values) => values[random.Next(values.Length)];
        BankPayment AnyPayment() => new(12, OneOf(null, "Ilka", "Timo"), OneOf(null, "DE1", "DE2"), OneOf(null, "Beitrag", "Spende"))
        {
            References = OneOf(null, null, Run, $"{Run}E0000001", $"{Run}E0000002"),
            IsBatch = random.Next(5) == 0,
        };

        BankPayment[] payments = random.Next(6) == 0 ? [AnyPayment(), AnyPayment()] : [AnyPayment()];
        var entry = new BankEntry(new(2025, 7, 1), 12, "EUR", OneOf(null, "A", "B"), payments) { Account = OneOf(null, "DE3", "DE4") };
        return KnownEntry.Of(entry, OneOf("camt.053", "mt940", "table:1", "table:1\nother columns")!);
    }
}
