namespace Mila.SharedKernel.History;

/// <summary>What the audit log can be filtered by. A module lists its own in its <see cref="IHistorySource"/>.</summary>
/// <param name="Key">Stored with each entry and used in the log's address, so it never changes.</param>
/// <param name="Order">Its place in the filter.</param>
public sealed record HistoryTopic(string Key, Phrase Label, int Order)
{
    public static HistoryTopic Settings { get; } = new("settings", Phrase.Of("Settings"), 80);

    /// <summary>Auditors and treasurers read it too.</summary>
    public bool IsAboutMoney { get; init; }

    /// <summary>False where it goes without saying that the actor was not signed in.</summary>
    public bool NamesAnonymousActor { get; init; } = true;
}
