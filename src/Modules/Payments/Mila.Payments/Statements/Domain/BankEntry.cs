using System.Security.Cryptography;
using System.Text;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

/// <summary>What all statement formats are read into.</summary>
internal sealed record Statement(List<BankEntry> Entries, List<Phrase> Warnings);

/// <summary>A booked entry. Amounts are negative for money that went out.</summary>
/// <param name="Payments">Itself, or the payments of a batch if they add up to it.</param>
internal sealed record BankEntry(
    DateOnly BookedOn, decimal Amount, string Currency, string? BankReference, IReadOnlyList<BankPayment> Payments)
{
    /// <summary>The same in every format, as far as banks allow: they cut and wrap the purpose differently.</summary>
    public string Fingerprint
    {
        get
        {
            var who = Payments is [var only] ? only.Iban ?? BankNumbers.Compact(SepaText.Of(only.Name, 20, "")) : "";
            var purpose = Payments is [var one] ? BankNumbers.Compact(SepaText.Of(one.Purpose, 1000, "")) : "";
            var text = $"{BookedOn:O}|{Money.ToWire(Amount)}|{who}|{purpose[..Math.Min(purpose.Length, 24)]}";
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..32];
        }
    }
}

internal sealed record BankPayment(decimal Amount, string? Name, string? Iban, string? Purpose)
{
    /// <summary>The bank's word for it, such as Gutschrift.</summary>
    public string? Kind { get; init; }

    /// <summary>End-to-end, batch and customer references, in no order.</summary>
    public string? References { get; init; }

    public string? MandateReference { get; init; }

    public string? ReturnCode { get; init; }

    public string AllText => $"{Kind} {Purpose} {References}";
}
