namespace Mila.SharedKernel.History;

/// <summary>An event in words, for the audit log.</summary>
/// <param name="SubjectId">The member or user whom it is about.</param>
/// <param name="What">Outlives an erasure, so it holds no personal data.</param>
/// <param name="Changes">Old and new values, never secrets. Those that are equal are left out.</param>
public sealed record Happening(Topic Topic, Guid? SubjectId, Phrase What, params IReadOnlyList<Change> Changes);

public sealed record Change(Phrase Label, object? Before, object? After);

public enum Topic
{
    Members,
    Fees,
    Payments,
    Users,
    SignIns,
    Settings,
    Exports,
}
