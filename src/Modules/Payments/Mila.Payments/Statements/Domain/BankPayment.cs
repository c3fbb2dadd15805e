namespace Mila.Payments.Statements.Domain;

/// <summary>What the bank says that a payment is.</summary>
internal enum PaymentNature
{
    Ordinary,

    /// <summary>A debit of the club's comes back.</summary>
    Return,

    /// <summary>Money went out, and the statement does not rule out a return or a reversal.</summary>
    Doubtful,

    /// <summary>The bank takes back an entry of its own.</summary>
    Reversal,

    /// <summary>Money that the club had paid comes back.</summary>
    CameBack,
}

internal sealed record BankPayment(decimal Amount, string? Name, string? Iban, string? Purpose)
{
    public PaymentNature Nature { get; init; }

    /// <summary>It is the sum of payments that the statement does not list.</summary>
    public bool IsBatch { get; init; }

    /// <summary>The bank's word for it, such as Gutschrift.</summary>
    public string? Kind { get; init; }

    /// <summary>End-to-end, batch and customer references, in no order.</summary>
    public string? References { get; init; }

    public string? MandateReference { get; init; }

    public string? ReturnCode { get; init; }

    /// <summary>Of a returned debit, without the banks' charges.</summary>
    public decimal? OriginalAmount { get; init; }

    public string AllText => $"{Kind} {Purpose} {References}";

    public bool NamesNobody => Name is null && Iban is null && MandateReference is null;
}
