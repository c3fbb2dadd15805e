using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

/// <summary>What saving a mandate does that its form does not show. Each is counted by the other members whom it concerns.</summary>
internal static class MandateEffects
{
    public static IEnumerable<Effect> OfJoining(Mandate shared, MandateData data)
    {
        if (data.AccountHolder != shared.AccountHolder)
        {
            var words = Phrase.Of("The account holder changes from {0} to {1}.", shared.AccountHolder, data.AccountHolder);
            yield return ForOthers("shared_holder", words);
        }

        if (shared.SignedOn is { } signed && data.SignedOn != signed)
        {
            yield return ForOthers("shared_date", Phrase.Of("The mandate date changes from {0:d} to {1:d}.", signed, data.SignedOn));
        }

        if (data.SignedOn != shared.SignedOn && (shared.RevokedOn is not null || shared.BlockedBy is not null))
        {
            yield return ForOthers("shared_revived", Phrase.Of("With a new date the mandate is no longer revoked or blocked."));
        }

        if (data.HolderAddress is { } address && address != shared.HolderAddress)
        {
            yield return ForOthers("shared_address", Phrase.Of("The account holder’s address becomes {0}.", address.InOneLine()));
        }
    }

    public static Effect Renamed(string before, string after) => new("mandate_renamed", (_, _) => Phrase.Of(
        "The date is the same, so {0} continues the mandate {1}. A newly signed mandate needs its own date.", after, before));

    private static Effect ForOthers(string name, Phrase change) => new(name, (others, _) => Phrase.Join(
        " ", [change, Phrase.Count(others, "This also holds for {0} other member.", "This also holds for {0} other members.")]));
}
