using MediatR;
using Mila.MembershipFees.Regulation.Application;

namespace Mila.MembershipFees.Regulation.Pages;

/// <summary>Someone without a birth date is priced as young enough for every reduction, which a quote must not hide.</summary>
internal static class UnknownAges
{
    private static readonly DateOnly LongAgo = new(1900, 1, 1);

    /// <returns>Null unless the sum would be another if those people were old.</returns>
    public static async Task<Phrase?> WarningAsync(ISender sender, QuoteFees request, FeeQuote quote, CancellationToken cancellation)
    {
        if (request.People.All(person => person.BirthDate is not null))
        {
            return null;
        }

        var aged = request with { People = [.. request.People.Select(person => person with { BirthDate = person.BirthDate ?? LongAgo })] };
        return await sender.Send(aged, cancellation) is { Failed: false } other && SumOf(other.Value) != SumOf(quote)
            ? Phrase.Of("The fee depends on age. Where the birth date is missing, this is the price for the youngest.")
            : null;
    }

    private static decimal SumOf(FeeQuote quote) => quote.FirstYear.Concat(quote.NextYear).Sum(line => line.Amount);
}
