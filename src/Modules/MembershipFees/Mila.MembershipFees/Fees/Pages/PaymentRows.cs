using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>The payment history on one person's page: a payer's holds the whole household's.</summary>
internal sealed record PaymentRows(Guid PersonId, IReadOnlyList<PaymentRow> Rows, ItemRows Names)
{
    public static PaymentRows For(MemberFee member) => For(new(member.Ledger, member.Types, member.Today), member.Member.MemberId);

    public static PaymentRows For(LedgerView view, Guid personId)
    {
        var ledger = view.Ledger;
        var isPayer = ledger.Payer.MemberId == personId;
        var lines = ledger.Payments.Where(line => isPayer || line.MemberId == personId).ToList();

        // Credit that was passed on between people whose lines are all here has changed nothing.
        var cancelledOut = lines.Where(line => line.IsPassedOn).GroupBy(line => line.ReceiptId)
            .Where(passed => passed.Sum(line => line.Amount) == 0)
            .SelectMany(passed => passed);
        var items = isPayer ? ledger.Items : ledger.ItemsOf(personId);
        var names = new ItemRows("payments", items, ledger, view.Types, view.Today, NamesPeople: isPayer && ledger.People.Count > 1);
        return new(personId, [.. PaymentRow.Of([.. lines.Except(cancelledOut)])], names);
    }

    /// <summary>What a line paid, also if that has been deleted since.</summary>
    public Phrase PurposeOf(Payment line) => line switch
    {
        { ItemId: null } => Phrase.Of("Credit"),
        { ItemId: { } id } when Names.Ledger.Find(id) is { } item => Names.FullNameOf(item),
        { CycleStart: { } start, CycleEnd: { } end } => new Period(start, end).Name,
        _ => ChargeCause.Typed.Label(),
    };
}
