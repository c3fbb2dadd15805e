using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.DebitRuns.Domain;

/// <summary>The terms of a mandate as an earlier debit gave them.</summary>
/// <param name="IsAccepted">The payer's bank has honoured it. Of an open or a returned debit it may or may not have taken note.</param>
internal sealed record Presentation(MandateTerms Terms, bool IsAccepted);

/// <summary>What a debit tells the payer's bank to have changed: the former values, or null for what is the same.</summary>
internal sealed record Amendment(string? Reference, bool HasNewAccount, string? CreditorName, string? CreditorId)
{
    public bool HasNewCreditor => CreditorName is not null || CreditorId is not null;

    /// <summary>A change is repeated until a debit that reports it has been honoured.</summary>
    /// <returns>Null if nothing has changed.</returns>
    public static Amendment? Of(Mandate mandate, ClubAccount club, IReadOnlyList<Presentation> newestFirst)
    {
        // A name is compared as the file spells it, since "Grün" and "Gruen" are the same to a bank.
        var amendment = new Amendment(
            Former(newestFirst, terms => terms.Reference, mandate.Reference, StringComparison.OrdinalIgnoreCase),
            Former(newestFirst, terms => terms.Iban, mandate.Iban) is not null,
            Former(newestFirst, terms => terms.CreditorName is { } name ? Spelled(name) : null, Spelled(club.Name)),
            Former(newestFirst, terms => terms.CreditorId, club.CreditorId));
        return amendment is { Reference: null, HasNewAccount: false, HasNewCreditor: false } ? null : amendment;
    }

    private static string Spelled(string name) => SepaText.Of(name, SepaText.MaxNameLength);

    private static string? Former(
        IReadOnlyList<Presentation> newestFirst,
        Func<MandateTerms, string?> read,
        string present,
        StringComparison comparison = StringComparison.Ordinal)
    {
        foreach (var (terms, isAccepted) in newestFirst)
        {
            if (read(terms) is not { } told)
            {
                continue;
            }

            if (!told.Equals(present, comparison))
            {
                return told;
            }

            if (isAccepted)
            {
                break;
            }
        }

        return null;
    }
}
