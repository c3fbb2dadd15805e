using System.Security.Cryptography;
using System.Text;
using Mila.Payments.Banking.Domain;

namespace Mila.Payments.Statements.Domain;

internal enum EntryShape
{
    /// <summary>One payment.</summary>
    Single,

    /// <summary>A batch whose payments are not listed.</summary>
    Batch,

    /// <summary>A batch with its payments.</summary>
    Itemised,
}

/// <summary>
/// That an entry has been imported, and enough to know it again for good. Of the other party and the purpose it keeps only short
/// one-way hashes. A row of release 0.1.0 has a <see cref="Fingerprint"/> instead, until its entry is seen again.
/// </summary>
internal sealed class KnownEntry
{
    // Formats cut a name at different lengths.
    private const int ComparedLettersOfName = 20;

    private const string ByValueDay = " by value day";

    public Guid Id { get; private init; } = Ids.Next();

    public string? Fingerprint { get; private set; }

    public string? BankReference { get; private set; }

    public DateOnly? BookedOn { get; private set; }

    public decimal? Amount { get; private set; }

    public string? Format { get; private set; }

    public string? Account { get; private set; }

    public EntryShape? Shape { get; private set; }

    /// <summary>The id of the run or debit that it quotes.</summary>
    public string? QuotedId { get; private set; }

    public int? IbanHash { get; private set; }

    public int? NameHash { get; private set; }

    public int? PurposeHash { get; private set; }

    public bool NamesNobody => IbanHash is null && NameHash is null;

    public bool HasOnlyValueDay => Format?.EndsWith(ByValueDay, StringComparison.Ordinal) == true;

    public static KnownEntry Of(BankEntry entry, string format)
    {
        int? Hash(string text) => text.Length == 0
            ? null
            : BitConverter.ToInt32(SHA256.HashData(Encoding.UTF8.GetBytes($"{entry.BookedOn:O}|{Money.ToWire(entry.Amount)}|{text}")));

        var known = new KnownEntry
        {
            BankReference = entry.BankReference,
            BookedOn = entry.BookedOn,
            Amount = entry.Amount,
            Format = entry.HasOnlyValueDay ? format + ByValueDay : format,
            Account = entry.Account,
        };
        if (entry.Payments is [var only])
        {
            known.Shape = only.IsBatch ? EntryShape.Batch : EntryShape.Single;
            known.QuotedId = OwnId.In(only);
            known.IbanHash = Hash(BankNumbers.Compact(only.Iban));
            known.NameHash = Hash(string.Concat(SepaText.LettersOf(only.Name).Take(ComparedLettersOfName)));
            known.PurposeHash = Hash(SepaText.LettersOf(only.Purpose));
        }
        else
        {
            var parts = entry.Payments.Select(each =>
                $"{Money.ToWire(each.Amount)}{each.Iban}{each.MandateReference}{OwnId.In(each)}{SepaText.LettersOf(each.Purpose)}");
            var runs = entry.Payments.Select(OwnId.In).Select(id => id is null ? null : OwnId.RunOf(id)).Distinct().ToList();
            known.Shape = EntryShape.Itemised;
            known.QuotedId = runs is [var run] ? run : null;
            known.PurposeHash = Hash(string.Join('|', parts.Order(StringComparer.Ordinal)));
        }

        return known;
    }

    /// <summary>The other sighting of this entry lists what this one only sums up.</summary>
    public bool IsItemisedBy(KnownEntry seen) =>
        Shape != EntryShape.Itemised && NamesNobody && (seen.Shape == EntryShape.Itemised || !seen.NamesNobody);

    /// <summary>Takes over another sighting of this entry if that tells more.</summary>
    public void LearnFrom(KnownEntry seen)
    {
        var gainsReference = BankReference is null && seen.BankReference is not null && !seen.IsItemisedBy(this);
        if (Fingerprint is null && !IsItemisedBy(seen) && !gainsReference)
        {
            return;
        }

        Fingerprint = null;
        (BookedOn, Amount, Format, Shape) = (seen.BookedOn, seen.Amount, seen.Format, seen.Shape);
        (IbanHash, NameHash, PurposeHash) = (seen.IbanHash, seen.NameHash, seen.PurposeHash);
        BankReference = seen.BankReference ?? BankReference;
        Account = seen.Account ?? Account;
        QuotedId = seen.QuotedId ?? QuotedId;
    }
}
