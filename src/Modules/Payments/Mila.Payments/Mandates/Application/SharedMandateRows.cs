using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

/// <summary>
/// A mandate has one holder and one date, however many rows of an import name it. Those that it has in Mila stay for a member who
/// joins it; otherwise the first row decides. A row that says something else is told so.
/// </summary>
internal sealed class SharedMandateRows
{
    private readonly Dictionary<string, MandateData> _stored = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, MandateData> _decided = new(StringComparer.OrdinalIgnoreCase);

    public void Know(Mandate mandate) => _stored[mandate.Reference] = mandate.Data;

    public DateOnly? DateOf(string? reference) => reference is null ? null : _decided.GetValueOrDefault(reference)?.SignedOn;

    public void Date(string? reference, DateOnly signedOn)
    {
        if (reference is not null && _decided.TryGetValue(reference, out var data))
        {
            _decided[reference] = data with { SignedOn = signedOn };
        }
    }

    /// <returns>The row's mandate as it will be stored.</returns>
    public MandateData Align(MandateData data, ImportRow row)
    {
        if (data.Reference is not { } reference)
        {
            return data;
        }

        var isOwn = reference.Equals(row.Current.GetValueOrDefault(MandateExtras.Reference), StringComparison.OrdinalIgnoreCase);
        var shared = _decided.GetValueOrDefault(reference) ?? (isOwn ? null : _stored.GetValueOrDefault(reference));
        if (shared is null || shared.Iban != data.Iban)
        {
            return _decided[reference] = data;
        }

        if (row.Values.ContainsKey(MandateExtras.Holder) && data.AccountHolder != shared.AccountHolder)
        {
            row.Warnings.Add(Error.Invalid(MandateExtras.Holder, "shared_holder", Phrase.Of(
                "The mandate {0} is shared, and its account holder stays {1}.", reference, shared.AccountHolder)));
        }

        if (row.Values.ContainsKey(MandateExtras.SignedOn) && shared.SignedOn is { } signed && data.SignedOn != signed)
        {
            row.Warnings.Add(Error.Invalid(MandateExtras.SignedOn, "shared_date", Phrase.Of(
                "The mandate {0} is shared, and its date stays {1:d}.", reference, signed)));
        }

        return _decided[reference] = data with { AccountHolder = shared.AccountHolder, SignedOn = shared.SignedOn ?? data.SignedOn };
    }
}
