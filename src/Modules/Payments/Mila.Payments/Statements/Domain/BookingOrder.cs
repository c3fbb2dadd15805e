namespace Mila.Payments.Statements.Domain;

internal static class BookingOrder
{
    /// <summary>By day, and within a day by what the lines say, so that neither a file's order nor the files' counts.</summary>
    public static List<BankLine> InBookingOrder(this IEnumerable<BankLine> lines) =>
    [
        .. lines.OrderBy(line => line.BookedOn)
            .ThenByDescending(line => line.Amount)
            .ThenBy(line => line.Purpose, StringComparer.Ordinal)
            .ThenBy(line => line.Name, StringComparer.Ordinal)
            .ThenBy(line => line.Status != LineStatus.Booked)
            .ThenBy(line => line.Id),
    ];
}
