using MediatR;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.MembershipFees.Fees.Domain;

/// <summary>Gives one member's account what the club's list says of it: how far it is paid, and its balance.</summary>
internal sealed class MovingIn(MemberBilling member)
{
    private readonly PayerLedger _ledger = member.Ledger;

    /// <summary>An item that has had money, an invoice or a debit run in Mila has its own story.</summary>
    public static bool CanBeMarked(Item item) => item is { IsPayable: true, PaidAmount: 0, IsInvoiced: false };

    /// <summary>Its cycles, and the admission fee that it brought.</summary>
    public IEnumerable<Item> ItemsOf(Fee fee) =>
        _ledger.Items.Where(item => ((item as Cycle)?.FeeId ?? ((Charge)item).AdmissionOfFeeId) == fee.Id);

    /// <summary>What the fee covered before stays as it is, so a cycle that someone has reopened stays open.</summary>
    /// <returns>The items that are newly covered, and stay open all the same.</returns>
    public List<Item> SetPaid(Fee fee, PaidBeforeMove? paid)
    {
        var items = ItemsOf(fee).ToList();
        var gained = items.FindAll(item => paid?.Covers(item) == true && fee.PaidBeforeMove?.Covers(item) != true);
        fee.SetPaidBeforeMove(paid);
        _ledger.Billing.SetPaidBeforeMove(items.FindAll(item => item.IsPaidBeforeMove && paid?.Covers(item) != true), isPaid: false);
        _ledger.Billing.SetPaidBeforeMove(gained.FindAll(CanBeMarked), isPaid: true);
        return gained.FindAll(item => item.IsOpen);
    }

    /// <summary>For items that the running change has billed and priced.</summary>
    public void MarkNewItems()
    {
        foreach (var fee in member.Fees.Select(billing => billing.Fee).Where(fee => fee.PaidBeforeMove is not null))
        {
            var added = ItemsOf(fee).Intersect(_ledger.Billing.Added).Where(item => !item.IsTouched && CanBeMarked(item));
            _ledger.Billing.SetPaidBeforeMove([.. added.Where(fee.PaidBeforeMove!.Covers)], isPaid: true);
        }
    }

    /// <summary>Bills from an earlier day than the club's billing start. A fee start set by hand stays.</summary>
    public void BillArrears(DateOnly from)
    {
        foreach (var billing in member.Fees.Where(billing => !billing.Fee.FeeStartIsManual))
        {
            var start = billing.Fee.ComputedStart(member.Member, member.Terms with { BillingStart = from });
            if (start < billing.Fee.FeeStart)
            {
                billing.MoveStart(start, isManual: false);
            }
        }
    }

    /// <param name="countsFeesUntil">
    /// The balance includes the fees that have begun by this day. As many of the latest as it pays for stay open, and only the rest of it
    /// becomes a charge. Null if it comes on top of all fees.
    /// </param>
    public void OpenWith(decimal amount, DateOnly? countsFeesUntil)
    {
        var balance = new OpeningBalance(amount, Ids.Next());
        var memberId = member.Member.MemberId;
        var rest = amount - (countsFeesUntil is { } day ? LeaveOpenAtMost(amount, day) : 0);
        member.Member.OpenWith(balance);
        if (rest > 0)
        {
            _ledger.Billing.Add(Charge.From(new(balance.Id, memberId, ChargeCause.OpeningBalance, rest, member.Terms.Today)));
        }
        else if (rest < 0 && amount < 0)
        {
            _ledger.BringCredit(memberId, -amount, balance.Id);
        }
    }

    /// <summary>For an undo, once the credit that it brought has been taken back.</summary>
    public Result<Unit> ForgetBalance()
    {
        var charge = member.Member.OpeningBalance is { } balance ? _ledger.Find(balance.Id) : null;
        member.Member.OpenWith(null);
        return charge is null ? Result.Done : _ledger.Delete(charge);
    }

    /// <returns>What is still open of the fees that have begun by the day.</returns>
    private decimal LeaveOpenAtMost(decimal amount, DateOnly day)
    {
        var begun = member.Fees.SelectMany(billing => billing.Cycles, (billing, cycle) => (billing.Fee, Cycle: cycle))
            .Where(each => each.Cycle.CycleStart <= day)
            .OrderBy(each => each.Cycle.CycleStart)
            .ToList();
        var admissions = begun.Select(each => each.Fee).Distinct().SelectMany(ItemsOf).OfType<Charge>();
        List<Item> counted = [.. begun.Select(each => each.Cycle), .. admissions];
        var open = Open();
        Dictionary<Fee, DateOnly> paidUntil = [];
        foreach (var (fee, cycle) in begun.TakeWhile(_ => open > amount))
        {
            paidUntil[fee] = Dates.Later(cycle.CycleEnd, fee.PaidBeforeMove?.Until);
            var paid = new PaidBeforeMove(paidUntil[fee], []);
            var covered = counted.Intersect(ItemsOf(fee)).Where(item => paid.Covers(item) && CanBeMarked(item)).ToList();
            open -= covered.Sum(item => item.Outstanding);
            counted.RemoveAll(covered.Contains);
        }

        foreach (var (fee, until) in paidUntil)
        {
            SetPaid(fee, new(until, []));
        }

        return Open();

        decimal Open() => counted.Where(item => item.IsOpen).Sum(item => item.Outstanding);
    }
}
