namespace Mila.SharedKernel.History;

/// <summary>An event in words, for the audit log.</summary>
/// <param name="SubjectId">Whom it is about.</param>
/// <param name="What">Outlives an erasure, so it holds no personal data.</param>
/// <param name="Changes">Old and new values, never secrets. Those that are equal are left out.</param>
public sealed record HistoryEntry(HistoryTopic Topic, Guid? SubjectId, Phrase What, params IReadOnlyList<Change> Changes);

public sealed record Change(Phrase Label, object? Before, object? After);
