namespace Mila.Payments.Statements.Domain;

/// <summary>The members and contacts whose mandate a payment names, or from whose account it comes.</summary>
internal sealed class MandateIndex(ILookup<string, Guid> byReferenceKey, ILookup<string, Guid> byIban)
{
    private static readonly ILookup<string, Guid> Nobody = Array.Empty<Guid>().ToLookup(_ => "");

    public static MandateIndex Empty { get; } = new(Nobody, Nobody);

    // In free text a short or all-digit word is more likely a year or an invoice number than a mandate reference.
    public static IEnumerable<string> KeysIn(BankPayment payment) => (payment.Purpose ?? "").Split(' ', ',', ';', ':')
        .Where(word => word.Length is >= 5 and <= 35 && word.Any(char.IsLetter) && word.Any(char.IsDigit))
        .Prepend(payment.MandateReference).OfType<string>().Select(word => word.ToUpperInvariant());

    public List<Guid> ByReference(BankPayment payment) => [.. KeysIn(payment).SelectMany(key => byReferenceKey[key]).Distinct()];

    public List<Guid> ByIban(BankPayment payment) => [.. byIban[payment.Iban ?? ""]];
}
