using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Ledger.Application;

/// <summary>
/// An item counts against the member whom it is for, whoever pays it. One that the club collects is not their delay. One that they paid
/// only after the day was still open on it.
/// </summary>
internal sealed class Arrears : IArrears
{
    public FormattableString MembersInArrearsOn(DateOnly day) => $"""
        SELECT member_id AS "Value" FROM fees.items
        WHERE status = {OpenItems.Status.WireName()} AND due_on <= {day} AND reserved_for IS NULL
        UNION ALL
        SELECT member_id FROM fees.items AS item
        WHERE status = {ItemStatus.Paid.WireName()} AND due_on <= {day} AND paid_on > {day} AND EXISTS (
            SELECT FROM fees.payments AS line
            WHERE line.member_id = item.member_id AND line.item_id = item.id AND line.paid_on > {day}
              AND line.method <> {PaymentMethod.DirectDebit.WireName()})
        """;
}
