using Mila.Membership.Contracts;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Domain;

namespace Mila.Modules.Tests.Fees;

/// <summary>One member's account without a database, for the rules of the domain.</summary>
internal sealed class TestAccount
{
    private readonly Guid _memberId = Guid.NewGuid();
    private readonly Dictionary<Guid, FeeType> _types = [];
    private MemberData _member = new() { MemberNumber = "1", FirstName = "Ilka" };

    public DateOnly Today { get; set; } = Day("2025-06-15");

    public bool IncludeJoiningCycle { get; init; } = true;

    public string? BillingStart { get; set; }

    public string? Born { get; init; }

    public FeeAccount Account { get; private set; } = null!;

    public BillingTerms Terms => new(Today, _types, IncludeJoiningCycle, MaybeDay(BillingStart))
    {
        BirthDates = Born is null ? new Dictionary<Guid, DateOnly>() : new() { [_memberId] = Day(Born) },
    };

    public string Cycles => TestFees.Describe(Account.Cycles);

    public string Periods => string.Join(", ", Account.Cycles.OrderBy(cycle => cycle.CycleStart).Select(cycle => cycle.Period.Name));

    public Cycle this[string period] => Account.Cycles.Single(cycle => cycle.Period.Name.ToString() == period);

    public static DateOnly Day(string date) => DateOnly.ParseExact(date, "yyyy-MM-dd");

    public static DateOnly? MaybeDay(string? date) => date is null ? null : Day(date);

    public FeeType Type(decimal amount = 120, Interval interval = Interval.Yearly, int? untilAge = null, FeeType? successor = null)
    {
        var type = FeeType
            .Create(new($"Type {_types.Count}", amount, interval, SuccessorAge: untilAge, SuccessorId: successor?.Id), [.. _types.Values])
            .Value;
        return _types[type.Id] = type;
    }

    public TestAccount Join(string? joined, FeeType? type = null, string? left = null, string? feeStart = null)
    {
        _member = _member with { JoinDate = MaybeDay(joined), ExitDate = MaybeDay(left) };
        Account = FeeAccount.Open(_memberId, _member, type ?? Type(), MaybeDay(feeStart), Terms);
        return this;
    }

    public void CorrectJoin(DateOnly? joined) => Account.CorrectDates(_member = _member with { JoinDate = joined }, Terms);

    public void Leave(DateOnly? on) => Account.CorrectDates(_member = _member with { ExitDate = on }, Terms);

    public void Rejoin(string on) => Account.Rejoin(_member = _member with { JoinDate = Day(on), ExitDate = null }, Terms);

    public void BillOn(string day)
    {
        Today = Day(day);
        Account.BillDue(Terms);
    }

    public Result<MediatR.Unit> Mark(string period, CycleStatus status) =>
        Account.SetStatus(this[period], status, Today, PaymentMethod.Other, Today);

    public Guid Pay(decimal amount, string? period = null)
    {
        var receipt = new Receipt(amount, Today, PaymentMethod.Transfer);
        Account.Receive(receipt, period is null ? [] : [this[period]], Today).ThrowIfFailed();
        return receipt.Id;
    }
}
