namespace Mila.Audit.Domain;

/// <summary>
/// A line of the log, as finished text in both languages: it can be searched, and no later release can change what it says.
/// </summary>
/// <param name="Actor">Who started the action, even where the system carried it out.</param>
/// <param name="Topic">The topic's key.</param>
internal sealed record Entry(
    Guid Id,
    DateTimeOffset At,
    ActorKind ActorKind,
    string Actor,
    Guid? ActorId,
    string Topic,
    Guid? SubjectId,
    string English,
    string German,
    string? EnglishChanges,
    string? GermanChanges)
{
    /// <summary>With <see cref="MentionedAs"/>: other people whom its values name. Null for none.</summary>
    public Guid[]? MentionedIds { get; init; }

    public string[]? MentionedAs { get; init; }

    public string What => IsReadInGerman ? German : English;

    /// <summary>One to a line.</summary>
    public string? Changes => IsReadInGerman ? GermanChanges : EnglishChanges;

    public Phrase Who => ActorKind switch
    {
        ActorKind.Anonymous => Phrase.Of("Not signed in"),
        ActorKind.Console => Phrase.Of("Command line"),
        _ => Phrase.Verbatim(Actor),
    };

    private static bool IsReadInGerman => Languages.Current.Equals(Languages.German);
}
