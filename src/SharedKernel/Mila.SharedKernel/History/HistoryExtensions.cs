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

/// <summary>What the log knows of users, for a repair that ties an earlier release's records to them.</summary>
public interface IHistoryOfUsers : IExtension
{
    /// <summary>The user who acted under this address nearest to that time. An address can pass from one user to another.</summary>
    Task<Guid?> ActingAsAsync(string address, DateTimeOffset at, CancellationToken cancellation);

    /// <summary>Each user who was deleted while linked, with the member whom that unlinked.</summary>
    Task<IReadOnlyDictionary<Guid, Guid>> MembersOfDeletedUsersAsync(CancellationToken cancellation);
}

public static class HistoryPermissions
{
    /// <summary>The topics that are about money.</summary>
    public static Permission Read { get; } = new("history.read") { Auditor = Scope.All };

    /// <summary>Read all topics, and erase values from the log.</summary>
    public static Permission Manage { get; } = Permission.ForAdmins("history.manage");
}
