using Mila.SharedKernel.Privacy;

namespace Mila.SharedKernel.History;

/// <summary>An event in words, for the audit log.</summary>
/// <param name="SubjectId">Whom it is about.</param>
/// <param name="What">Outlives an erasure, so it holds no personal data.</param>
/// <param name="Changes">Old and new values, never secrets. Those that are equal are left out.</param>
public sealed record HistoryEntry(HistoryTopic Topic, Guid? SubjectId, Phrase What, params IReadOnlyList<Change> Changes)
{
    /// <summary>Further subjects, in whose history it stands too.</summary>
    public IReadOnlyList<Guid> OtherSubjectIds { get; private init; } = [];

    /// <summary>Other people whom its values name. Their erasure blanks just that.</summary>
    public IReadOnlyList<Mention> Mentions { get; init; } = [];

    /// <summary>One line for each subject, or one about nobody if there is none.</summary>
    public static HistoryEntry AboutEach(
        HistoryTopic topic, IReadOnlyList<Guid> subjectIds, Phrase what, params IReadOnlyList<Change> changes) =>
        new(topic, subjectIds.Count > 0 ? subjectIds[0] : null, what, changes) { OtherSubjectIds = [.. subjectIds.Skip(1)] };
}

public sealed record Change(Phrase Label, object? Before, object? After);
