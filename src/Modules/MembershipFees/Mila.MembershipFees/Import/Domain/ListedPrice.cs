using System.Globalization;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Import.Domain;

/// <summary>A fee type's price as an export writes it: <c>120.00/60.00 yearly from 7</c>.</summary>
/// <param name="Per">Null if the list does not say.</param>
internal sealed record ListedPrice(decimal Amount, Interval? Per)
{
    private const string From = " from ";

    /// <summary>For the second and further people of a household.</summary>
    public decimal[] FurtherAmounts { get; init; } = [];

    public int YearStarts { get; init; } = 1;

    public static string TextOf(FeeType type) =>
        $"{string.Join('/', type.Options.FurtherAmounts.Prepend(type.Amount).Select(Money.ToWire))} {type.Interval.WireName()}"
        + (type.Options.YearStarts == 1 ? "" : From + type.Options.YearStarts.ToString(CultureInfo.InvariantCulture));

    public static Result<ListedPrice> Parse(string text, string field)
    {
        var plain = FeeWordsOfLists.AmountOf(text, field).Map(read => new ListedPrice(read.Amount, read.Per));
        var halves = text.Split(From, 2);
        if (!plain.Failed || halves[0].Split(' ') is not [var listed, var interval] || FeeWordsOfLists.RhythmOf(interval) is not { } per)
        {
            return plain;
        }

        var amounts = listed.Split('/').Select(amount => Money.Parse(amount, field)).ToList();
        var month = 1;
        var hasMonth = halves.Length == 1 || int.TryParse(halves[1], CultureInfo.InvariantCulture, out month);
        if (!hasMonth || amounts.Exists(amount => amount.Failed))
        {
            return plain;
        }

        decimal[] further = [.. amounts.Skip(1).Select(amount => amount.Value)];
        return new ListedPrice(amounts[0].Value, per) { FurtherAmounts = further, YearStarts = month };
    }
}
