using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.MembershipFees.Fees.Pages;

internal static class FeeWords
{
    /// <summary>What sets a member's fee apart from its type.</summary>
    public static IEnumerable<Phrase> DetailsOf(Fee fee, FeeType type)
    {
        if (fee.OwnAmount?.RateFor(type) is { IsOwn: true } own)
        {
            yield return Phrase.Of("own amount of {0}", PriceWords.AmountPer(own.Amount, own.Per));
        }

        if (fee.Since is { } since)
        {
            yield return Phrase.Of("since {0:d}", since);
        }

        if (fee.Until is { } until)
        {
            yield return Phrase.Of("until {0:d}", until);
        }

        if (fee.ExpiresOn is { } expires)
        {
            yield return Phrase.Of("expires after {0:d}", expires.AddDays(-1));
        }
    }

    public static Phrase RhythmOf(Interval rhythm, Fee main) => main.Rhythm != rhythm && main.Rhythms is { Entries: [.., var last] }
        ? Phrase.Of("Pays {0} from {1:d} on.", rhythm.Label(), last.From)
        : Phrase.Of("Pays {0}.", rhythm.Label());
}
