using Ardalis.Specification;

namespace Mila.MembershipFees.Ledger.Domain;

/// <summary>What is open. The member's page, the lists, reminders and debit runs all go by it.</summary>
internal sealed class OpenItems : Specification<Item>
{
    public const ItemStatus Status = ItemStatus.Unpaid;

    public OpenItems() => Query.Where(item => item.Status == Status);

    /// <summary>The same for SQL that is written by hand: a query for <c>member_id</c> and <c>outstanding</c>.</summary>
    public static string Sql { get; } =
        $"SELECT member_id, amount - paid_amount AS outstanding FROM fees.items WHERE status = '{Status.WireName()}'";
}
