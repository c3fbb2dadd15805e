namespace Mila.Vereinfacht.Domain;

/// <summary>
/// A member's contact, and the outbox for it: however often the member changes, one row waits, and the sync sends what is then true.
/// </summary>
internal sealed class ContactLink(Guid memberId)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    public Guid MemberId { get; } = memberId;

    /// <summary>Tells whether another member has the same address.</summary>
    public string? EmailKey { get; set; }

    public string? Target { get; private set; }

    public string? ContactId { get; private set; }

    /// <summary>Counts the member's changes, so that one made during a sync is not taken for sent.</summary>
    public int Revision { get; init; }

    /// <summary>Null while nothing waits.</summary>
    public DateTimeOffset? DueAt { get; set; }

    public int Attempts { get; private set; }

    /// <summary>What a create was sent with whose answer never came. The contact may exist.</summary>
    public ContactData? UnansweredCreate { get; set; }

    public DateTimeOffset? SyncedAt { get; private set; }

    public SyncFault? Fault { get; private set; }

    public string? FaultDetail { get; private set; }

    public string? ContactIn(Connection connection) => Target == connection.Target ? ContactId : null;

    public void Claim(Connection connection, string? contactId) =>
        (Target, ContactId, UnansweredCreate) = (connection.Target, contactId, null);

    public void Succeed(DateTimeOffset now) => (SyncedAt, Attempts, Fault, FaultDetail) = (now, 0, null, null);

    /// <returns>When to try again; null if only a change of the member can help.</returns>
    public DateTimeOffset? Fail(SyncFault fault, string? detail, DateTimeOffset now)
    {
        (Fault, FaultDetail) = (fault, detail);
        var pause = TimeSpan.FromMinutes(Math.Pow(2, Math.Min(Attempts++, 10)));
        return fault == SyncFault.Refused ? null : now + (pause < LongestPause ? pause : LongestPause);
    }
}
