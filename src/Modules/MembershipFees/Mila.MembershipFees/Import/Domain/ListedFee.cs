using System.Text.RegularExpressions;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>One fee as a row gives it.</summary>
/// <param name="Header">Of the column that an error about it names.</param>
/// <param name="Name">Of its type; null where the row has only an amount.</param>
internal sealed partial record ListedFee(string Header, string? Name)
{
    /// <summary>What the member pays. Most members of a type have the type's.</summary>
    public ListedPrice? Amount { get; init; }

    /// <summary>What the member pays instead of the type's amount, and so no hint of it.</summary>
    public ListedPrice? Own { get; init; }

    public ListedPrice? TypePrice { get; init; }

    public FeeSpan Span { get; init; } = new(null, null);

    /// <summary>A further fee in an export: <c>Tennis (80.00 yearly, own 40.00 yearly, since 2025-03-01)</c>.</summary>
    public static string TextOf(FeeType type, OwnAmount? own, DateOnly? since, DateOnly? until)
    {
        string?[] details =
        [
            ListedPrice.TextOf(type),
            own is null ? null : $"own {own.Text}",
            since is null ? null : $"since {since:O}",
            until is null ? null : $"until {until:O}",
        ];
        return $"{type.Name} ({string.Join(", ", details.OfType<string>())})";
    }

    /// <summary>The fees in a cell of further fees. A bare amount is for the fee that the column is named after.</summary>
    /// <param name="isTypeName">A name that Mila has is not split.</param>
    public static IEnumerable<ListedFee> ReadFurther(string header, string text, Func<string, bool> isTypeName)
    {
        foreach (var line in text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (FeeWordsOfLists.AmountOf(line, header) is { Failed: false, Value: var (amount, per) })
            {
                if (amount > 0)
                {
                    yield return new(header, header) { Amount = new(amount, per) };
                }

                continue;
            }

            var isOne = isTypeName(line) || Exported().IsMatch(line);
            foreach (var entry in isOne ? [line] : Separator().Split(line).Where(entry => entry.Length > 0))
            {
                yield return isTypeName(entry) ? new(header, entry) : ReadOne(header, entry);
            }
        }
    }

    private static ListedFee ReadOne(string header, string entry)
    {
        var parts = (Exported().Match(entry) is { Success: true } exported ? exported : WithAmount().Match(entry)).Groups;
        if (!parts["name"].Success)
        {
            return new(header, entry);
        }

        return new(header, parts["name"].Value)
        {
            Amount = PriceIn(parts["amount"]),
            TypePrice = PriceIn(parts["price"]),
            Own = PriceIn(parts["own"]),
            Span = new(DateIn(parts["since"]), DateIn(parts["until"])),
        };
    }

    private static ListedPrice? PriceIn(Group part) =>
        part.Success && ListedPrice.Parse(part.Value, "") is { Failed: false } price ? price.Value : null;

    private static DateOnly? DateIn(Group part) =>
        part.Success && Dates.Parse(part.Value, null) is { Failed: false } day ? day.Value : null;

    [GeneratedRegex("""
        ^(?<name>.+)\ \((?<price>[0-9./]+\ [a-z_]+(\ from\ [0-9]+)?)(,\ own\ (?<own>[0-9.]+\ [a-z_]+))?
        (,\ since\ (?<since>[-0-9]{10}))?(,\ until\ (?<until>[-0-9]{10}))?\)\z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Exported();

    // Without the currency or cents a number may be part of the name, as in "U 18".
    [GeneratedRegex(@"^(?<name>.*?\p{L}.*?):? \(?(?<amount>[0-9]{1,5}([.,]([0-9]{2}|-)( ?€)?| ?€))\)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex WithAmount();

    [GeneratedRegex(@" *(?:[;+]|,(?![-0-9])) *")]
    private static partial Regex Separator();
}
