namespace Mila.Mail.Contracts;

/// <summary>What became of queued mail. It checks no permission: the handler that calls it has done so.</summary>
public interface IMailHistory
{
    Task<MailCounts> CountAsync(MailFilter filter, CancellationToken cancellation);

    /// <summary>Failed mail first, then waiting, then sent.</summary>
    Task<Paged<MailResult>> ListAsync(MailFilter filter, Paging paging, CancellationToken cancellation);

    /// <summary>Newest first.</summary>
    Task<IReadOnlyList<MailResult>> OfMemberAsync(Guid memberId, CancellationToken cancellation);

    /// <summary>Queues the failed mail again. What has been sent is never sent twice.</summary>
    /// <returns>How many.</returns>
    Task<int> RetryAsync(MailFilter filter, CancellationToken cancellation);

    /// <summary>Mail to these addresses that belongs to nobody yet, such as a registration's, is these users' from now on.</summary>
    Task TieToUsersAsync(IReadOnlyDictionary<string, Guid> usersByAddress, CancellationToken cancellation);

    /// <summary>Deletes the waiting and the failed mail that names one of the ids as its member, its user or its reference.</summary>
    /// <returns>How many.</returns>
    Task<int> DiscardUnsentAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation);

    /// <summary>Deletes all mail, sent or not, that names one of the ids as its member or its reference.</summary>
    Task EraseAsync(IReadOnlyList<Guid> membersOrReferences, CancellationToken cancellation);
}

/// <summary>The mail that belongs to a reference.</summary>
/// <param name="OnlyMembers">Leaves out mail that is for anyone else, or names them. Null leaves out none.</param>
public sealed record MailFilter(Guid Reference, IReadOnlyList<Guid>? OnlyMembers = null);

public sealed record MailCounts(int Waiting, int Sent, int Failed)
{
    public int Total => Waiting + Sent + Failed;

    public int Of(MailStatus status) => status switch
    {
        MailStatus.Waiting => Waiting,
        MailStatus.Sent => Sent,
        _ => Failed,
    };
}

/// <param name="At">Of the last attempt, or of queuing.</param>
/// <param name="Reason">Why it has failed or still waits.</param>
public sealed record MailResult(
    Guid Id, string Recipient, string? RecipientName, Guid? MemberId, string Subject, MailStatus Status, DateTimeOffset At, Phrase? Reason);
