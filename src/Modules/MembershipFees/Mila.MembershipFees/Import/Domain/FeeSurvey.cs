using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>A fee type that the list suggests.</summary>
/// <param name="Key">In the keys of its questions.</param>
/// <param name="Price">Null if the list has no amount for it.</param>
internal sealed record Proposal(string Key, string Name, ListedPrice? Price, int Rows)
{
    /// <summary>Some of its rows have an amount and some have none, so the list itself says who of a family pays.</summary>
    public bool SaysWhoPays { get; init; }

    public bool IsNamedByAmount { get; init; }
}

/// <summary>The names and amounts of a whole list, from which its fee types are proposed.</summary>
internal sealed class FeeSurvey
{
    // Further amounts, and those of fewer than one in a hundred, are what single members pay.
    private const int TypesFromAmounts = 12;
    private const int RowsPerRareAmount = 100;

    private readonly Dictionary<string, Seen> _byName = [];
    private readonly Seen _nameless = new();

    private List<(decimal Amount, Interval Per, int Rows)>? _commonAmounts;

    public bool HasNames => _byName.Count > 0;

    public void Note(ListedFee fee)
    {
        var key = FeeType.KeyOf(fee.Name);
        if (fee.Name is not null)
        {
            _byName.TryAdd(key, new());
        }

        var seen = _byName.GetValueOrDefault(key, _nameless);
        seen.Rows++;
        seen.TypePrice ??= fee.TypePrice;
        if (fee.Amount is { } amount)
        {
            seen.Amounts[Comparable(amount)] = seen.Amounts.GetValueOrDefault(Comparable(amount)) + 1;
            seen.Intervals.Add(amount.Per);
        }
    }

    /// <summary>Its price is the one that most of its members pay, and of those who pay at all.</summary>
    public Proposal ProposalFor(string name)
    {
        var seen = _byName.GetValueOrDefault(FeeType.KeyOf(name), new());
        var commonest = seen.ByFrequency().OrderBy(each => each.Amount == 0).Select(each => seen.AsListed(each.Amount, each.Per));
        var paying = seen.Amounts.Where(each => each.Key.Amount > 0).Sum(each => each.Value);
        return new(name, name, seen.TypePrice ?? commonest.FirstOrDefault(), seen.Rows) { SaysWhoPays = paying > 0 && paying < seen.Rows };
    }

    /// <summary>For a row without a name: its amount if that is a common one, else the commonest.</summary>
    public Proposal ProposalFor(ListedPrice amount, Func<ListedPrice, string> nameOf)
    {
        _commonAmounts ??=
        [
            .. _nameless.ByFrequency().Where((each, rank) => rank == 0 || each.Rows * RowsPerRareAmount >= _nameless.Rows)
                .Take(TypesFromAmounts),
        ];
        var wanted = Comparable(amount);
        var (sum, per, rows) = _commonAmounts.OrderBy(each => (each.Amount, each.Per) != wanted).ThenBy(each => each.Amount == 0)
            .FirstOrDefault((wanted.Amount, wanted.Per, 1));
        var price = _nameless.AsListed(sum, per);
        var key = Money.ToWire(price.Amount) + (price.Per == Interval.Yearly ? "" : $"_{price.Per!.Value.WireName()}");
        return new(key, nameOf(price), price, rows)
        {
            IsNamedByAmount = true,
        };
    }

    // 30 a half-year and 15 a quarter are one fee type.
    private static (decimal Amount, Interval Per) Comparable(ListedPrice price) => price.Per switch
    {
        Interval.Monthly => (price.Amount, Interval.Monthly),
        { } per => (price.Amount * (12 / (int)per), Interval.Yearly),
        null => (price.Amount, Interval.Yearly),
    };

    private sealed class Seen
    {
        public int Rows { get; set; }

        public ListedPrice? TypePrice { get; set; }

        public Dictionary<(decimal Amount, Interval Per), int> Amounts { get; } = [];

        public HashSet<Interval?> Intervals { get; } = [];

        // Where every amount is for a quarter or a half-year, the club does not ask for the whole year at once.
        public ListedPrice AsListed(decimal amount, Interval per) =>
            per == Interval.Yearly && Intervals.ToList() is [{ } only] ? new(amount * (int)only / 12, only) : new(amount, per);

        public IEnumerable<(decimal Amount, Interval Per, int Rows)> ByFrequency() => Amounts
            .OrderByDescending(each => each.Value)
            .ThenByDescending(each => each.Key.Amount)
            .Select(each => (each.Key.Amount, each.Key.Per, each.Value));
    }
}
