namespace Mila.Vereinfacht.Domain;

internal enum SyncFault
{
    Unreachable,
    NotVereinfacht,
    BadKey,
    NeedsClubToken,
    UnknownClub,
    Busy,

    /// <summary>This contact will not pass as it is. Every other fault is the connection's.</summary>
    Refused,
}

internal sealed class SyncException(SyncFault fault, string? detail = null) : Exception(fault.Explain(detail).ToString())
{
    public SyncFault Fault { get; } = fault;

    public string? Detail { get; } = detail;
}

internal static class SyncFaults
{
    public static Phrase Explain(this SyncFault fault, string? detail) => fault switch
    {
        SyncFault.Unreachable => Phrase.Of("Vereinfacht cannot be reached at this address: {0}", detail),
        SyncFault.NotVereinfacht => Phrase.Of(
            "Something answers at this address, but not Vereinfacht’s API. Please check the API address."),
        SyncFault.BadKey => Phrase.Of("Vereinfacht does not accept the API key."),
        SyncFault.NeedsClubToken => Phrase.Of("This key may not change external contacts. Mila needs a club token, not a user’s."),
        SyncFault.UnknownClub => Phrase.Of("Vereinfacht does not know this club id for this key."),
        SyncFault.Busy => Phrase.Of("Vereinfacht takes 60 requests a minute, and these are used up. Please try again shortly."),
        _ => Phrase.Of(
            "Vereinfacht refused this contact. It changes one only if it has a name, a street, a postal code and a city. Its words: {0}",
            detail),
    };
}
