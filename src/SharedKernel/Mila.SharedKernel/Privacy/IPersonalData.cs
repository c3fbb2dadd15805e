namespace Mila.SharedKernel.Privacy;

/// <summary>A module's share of what Mila holds on a person. It checks no permission: the handler that calls it has done so.</summary>
public interface IPersonalData : IExtension
{
    /// <summary>Its place in the export.</summary>
    int Order { get; }

    /// <param name="withStaffNotes">False when people ask for themselves.</param>
    Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation);

    /// <summary>The stored files that <see cref="ReadAsync"/> lists.</summary>
    Task<IReadOnlyList<Download>> FilesAsync(Person person, bool withStaffNotes, CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Download>>([]);

    /// <summary>Keeps amounts and dates. A module that cannot erase yet refuses with a <see cref="RuleViolationException"/>.</summary>
    Task EraseAsync(Person person, CancellationToken cancellation) => Task.CompletedTask;
}

/// <param name="Key">Its name in JSON.</param>
public sealed record DataSection(string Key, Phrase Title, IReadOnlyList<Fact[]> Records)
{
    /// <summary>Why the club holds these records. Like <see cref="Recipient"/>, it is told only if there are any.</summary>
    public Phrase? Purpose { get; init; }

    /// <summary>Who outside the club has got them.</summary>
    public Phrase? Recipient { get; init; }

    public static DataSection Of<T>(string key, Phrase title, IEnumerable<T> rows, Func<T, Fact[]> facts) =>
        new(key, title, [.. rows.Select(facts)]);
}

public sealed record Fact(string Key, Phrase Label, object? Value);
