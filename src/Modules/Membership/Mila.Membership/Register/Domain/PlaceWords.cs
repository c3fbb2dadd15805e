namespace Mila.Membership.Register.Domain;

internal static class PlaceWords
{
    public static Phrase Period(GroupPlace place) => (place.Since, place.Until) switch
    {
        (null, null) => Phrase.Of("since joining"),
        (null, _) => Phrase.Of("from joining until {0:d}", place.Until),
        (_, null) => Phrase.Of("from {0:d} on", place.Since),
        _ => Phrase.Of("from {0:d} until {1:d}", place.Since, place.Until),
    };
}
