namespace Mila.Payments.Invoices.Domain;

/// <summary>The PDF as it was issued. It alone holds the names and addresses.</summary>
internal sealed record InvoiceFile(Guid InvoiceId, byte[] Content)
{
    /// <summary>Section 147 of the German Fiscal Code, counted from the end of the invoice's year.</summary>
    public const int YearsToKeep = 8;

    /// <summary>Set once someone whom it names has been erased: the last day on which the club must have it.</summary>
    public DateOnly? KeptUntil { get; init; }

    public static DateOnly LastDayToKeep(int year) => new(year + YearsToKeep, 12, 31);
}
