namespace Mila.Payments.Invoices.Domain;

/// <summary>Invoices and credit notes share one series, which begins anew each year.</summary>
internal readonly record struct InvoiceNumber(int Year, int Sequence)
{
    public InvoiceNumber Next() => this with { Sequence = Sequence + 1 };

    public override string ToString() => $"{Year}-{Sequence:0000}";
}
