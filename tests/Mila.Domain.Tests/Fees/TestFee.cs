using MediatR;
using Mila.Membership.Contracts;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.Domain.Tests.Fees;

/// <summary>One member's fee and ledger without a database, for the rules of the domain.</summary>
internal sealed class TestFee
{
    private readonly Guid _memberId = Guid.NewGuid();
    private readonly Dictionary<Guid, FeeType> _types = [];
    private MemberData _member = new() { MemberNumber = "1", FirstName = "Ilka" };
    private MemberBilling? _billing;

    public DateOnly Today { get; set; } = Day("2025-06-15");

    public bool IncludeJoiningCycle { get; init; } = true;

    public string? BillingStart { get; set; }

    public string? Born { get; init; }

    /// <summary>As a request would load it now, once the one before it has been saved.</summary>
    public MemberBilling Member
    {
        get
        {
            _billing!.Payer.Settle();
            var ledger = _billing.Terms.Today == Today ? _billing.Ledger : Reload(_billing.Ledger);
            return _billing = new PayerBilling(ledger, [_billing.Main.Fee], Terms).Members[0];
        }
    }

    public FeeBilling Billing => Member.Main;

    public TypeChange TypeChange => new(Billing, _billing!);

    public LedgerGroup Collecting => new([Ledger], Today);

    public Error? ObjectionToDeletion => Ledger.ObjectionToDeleting(_memberId);

    public Fee Fee => Billing.Fee;

    public PayerLedger Ledger => Billing.Ledger;

    public BillingTerms Terms => new(Today, _types, IncludeJoiningCycle, MaybeDay(BillingStart))
    {
        BirthDates = Born is null ? new Dictionary<Guid, DateOnly>() : new() { [_memberId] = Day(Born) },
    };

    public string Cycles => TestFees.Describe(Billing.Cycles);

    public string Periods => string.Join(", ", Billing.Cycles.Select(cycle => cycle.Period.Name));

    public (decimal Open, decimal Credit) Balance => (Ledger.Outstanding, Ledger.Credit);

    public Cycle this[string period] => Billing.Cycles.Single(cycle => cycle.Period.Name.ToString() == period);

    public static DateOnly Day(string date) => DateOnly.ParseExact(date, "yyyy-MM-dd");

    public static DateOnly? MaybeDay(string? date) => date is null ? null : Day(date);

    public FeeType Type(decimal amount = 120, Interval interval = Interval.Yearly, int? untilAge = null, FeeType? successor = null)
    {
        var type = FeeType
            .Create(new($"Type {_types.Count}", amount, interval, SuccessorAge: untilAge, SuccessorId: successor?.Id), [.. _types.Values])
            .Value;
        return _types[type.Id] = type;
    }

    public TestFee Join(string? joined, FeeType? type = null, string? left = null, string? feeStart = null)
    {
        _member = _member with { JoinDate = MaybeDay(joined), ExitDate = MaybeDay(left) };
        _billing = MemberBilling.Begin(_memberId, _member, type ?? Type(), MaybeDay(feeStart), Terms);
        return this;
    }

    public void CorrectJoin(DateOnly? joined) => Member.CorrectDates(_member = _member with { JoinDate = joined });

    public void Leave(DateOnly? on) => Member.CorrectDates(_member = _member with { ExitDate = on });

    public void Rejoin(string on) => Member.Rejoin(_member = _member with { JoinDate = Day(on), ExitDate = null });

    /// <summary>As the billing job does it: only if the fee is up for review.</summary>
    public void BillOn(string day)
    {
        Today = Day(day);
        if (Fee.ReviewOn <= Today)
        {
            Billing.BillOn();
        }
    }

    /// <summary>With what the handler of its event does.</summary>
    public Result<Unit> ChangeType(FeeType type)
    {
        var changed = TypeChange.AtOnce(type);
        if (Fee.TakeEvents().Any(raised => raised is FeeTypeChanged { PlannedFor: null }))
        {
            Billing.FollowType();
        }

        return changed;
    }

    public Result<Unit> Change(string period, ItemChange change, WithCredit withCredit = WithCredit.PayItem) =>
        Ledger.Change([this[period]], change, withCredit);

    public Result<Unit> Mark(string period, ItemStatus status) => Change(period, new(status));

    public Guid Pay(decimal amount, string? period = null)
    {
        var receipt = new Receipt(amount, Today, PaymentMethod.Transfer);
        Ledger.Receive(receipt, period is null ? [] : [this[period]]).ThrowIfFailed();
        return receipt.Id;
    }

    public Claim Reserve(string period, string run = "June")
    {
        var claim = new Claim(_memberId, [this[period].Id], this[period].Outstanding);
        Collecting.Reserve(claim, run).ThrowIfFailed();
        return claim;
    }

    /// <returns>The receipt's id.</returns>
    public Guid Collect(Claim claim)
    {
        var money = new IncomingMoney(Guid.NewGuid(), _memberId, claim.Sum, Today, PaymentMethod.DirectDebit, claim.ItemIds, true);
        Collecting.Receive(money).ThrowIfFailed();
        return money.ReceiptId;
    }

    private PayerLedger Reload(PayerLedger ledger) => new(ledger.People, ledger.Items, ledger.Payments, Today);
}
