namespace Mila.Payments.Banking.Domain;

/// <summary>Whom the treasurer leaves out of one run or one batch of reminders.</summary>
/// <param name="PayerIds">With everything that they are asked for.</param>
/// <param name="MemberIds">With their own items only: their payer is asked for the rest.</param>
internal sealed record Omissions(IReadOnlySet<Guid> PayerIds, IReadOnlySet<Guid> MemberIds)
{
    public static Omissions None { get; } = new(new HashSet<Guid>(), new HashSet<Guid>());

    public bool Covers(OpenItem item) => PayerIds.Contains(item.PayerId) || MemberIds.Contains(item.MemberId);
}
