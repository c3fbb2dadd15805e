using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

/// <summary>The rows of an import that are to be debited and have no mandate date. They get one only if the importer says so.</summary>
internal sealed class UndatedMandates(ImportSession session, SharedMandateRows shared, DateOnly today)
{
    private const string None = "none";
    private const string JoinDate = "join_date";

    private static readonly ImportQuestion Question = new(
        "mandate_dates",
        Phrase.Of("The list has IBANs without a mandate date. When were these mandates signed?"),
        None,
        [
            new(None, Phrase.Of("Not known: do not debit them until a date is entered")),
            new(JoinDate, Phrase.Of("On joining: take the join date, and debit them")),
        ])
    {
        Hint = Phrase.Of(
            "Every debit tells the bank the day of signing. Take the join date only if the mandate was signed with the application. "
            + "Without a signed mandate, a payer can reclaim a debit for 13 months."),
        Assumption = Phrase.Of("Mandates without a date stay without one, and are not debited."),
    };

    /// <param name="stored">The member's mandate before the import.</param>
    public void Settle(ImportRow row, Mandate? stored)
    {
        // A date counts as a new signature, which would lift a revocation or a block.
        var isStopped = stored is { RevokedOn: not null } or { BlockedBy: not null };
        var reference = MandateExtras.Read(row.Values.AsReadOnly()).Reference;
        if ((shared.DateOf(reference) ?? (isStopped ? null : AssumedDate(row))) is { } signed)
        {
            row.Values[MandateExtras.SignedOn] = $"{signed:O}";
            shared.Date(reference, signed);
            return;
        }

        row.Warnings.Add(Error.Invalid(
            MandateExtras.Iban, "no_signature", Phrase.Of("This mandate has no date. Mila cannot collect with it until it has one.")));
    }

    private DateOnly? AssumedDate(ImportRow row) =>
        session.Ask(Question) == JoinDate && MandateData.IsPlausible(row.Data.JoinDate, today) ? row.Data.JoinDate : null;
}
