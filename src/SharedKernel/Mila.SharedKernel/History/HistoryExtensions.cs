namespace Mila.SharedKernel.History;

/// <summary>Puts a module's own events into words, so that the audit log need know no module.</summary>
public interface IHistorySource : IExtension
{
    /// <summary>The topics that this module declares. It may also write under those of the modules that it sees.</summary>
    IEnumerable<HistoryTopic> Topics => [];

    /// <returns>Null for another module's event, and for one that is not worth a line.</returns>
    ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation);
}

/// <summary>Names whom entries are about. The log stores only their ids.</summary>
public interface IHistorySubjects : IExtension
{
    Task<IReadOnlyList<Subject>> NameAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation);

    /// <param name="pattern">For <c>ILIKE</c>.</param>
    Task<IReadOnlyList<Guid>> SearchAsync(string pattern, CancellationToken cancellation);
}

public sealed record Subject(Guid Id, string Name, string Url);

/// <summary>One subject's newest entries, for a place on their page.</summary>
public interface IHistoryView : IExtension
{
    Task<Fragment> LoadAsync(Guid subjectId, CancellationToken cancellation);
}

public static class HistoryPermissions
{
    public static Permission Read { get; } = Permission.ForAdmins("history.read");
}
