using CsCheck;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.FeeTypes.Domain;

namespace Mila.Domain.Tests.Fees;

public sealed class BillingProperties
{
    private static readonly Interval[] Intervals = Enum.GetValues<Interval>();

    private static readonly Gen<(int Kind, int Number)[]> Steps = Gen.Select(Gen.Int[0, 12], Gen.Int[0, 1500]).Array[1, 25];

    [Fact]
    public void Generating_daily_equals_generating_once() =>
        ForAll(Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3], Gen.Int[0, 700], Gen.Bool), 60, sample =>
        {
            var (daily, once) = (Start(), Start());
            for (var day = 0; day < 900; day++)
            {
                daily.BillOn($"{daily.Today.AddDays(1):O}");
            }

            once.BillOn($"{daily.Today:O}");
            Assert.Equal(once.Cycles, daily.Cycles);

            TestFee Start()
            {
                var (first, second, days, include) = sample;
                var fee = new TestFee { IncludeJoiningCycle = include, Born = "2008-08-31" };
                var next = fee.Type(7, Intervals[second], 19, fee.Type(9, Intervals[second]));
                fee.Join($"{fee.Today.AddDays(-days):O}", fee.Type(5, Intervals[first]), left: $"{fee.Today.AddDays(days * 2):O}");
                fee.TypeChange.Plan(next, null).ThrowIfFailed();
                return fee;
            }
        });

    [Fact]
    public void Cycles_never_overlap_or_leave_a_gap_that_nobody_made() => AfterEachStep((fee, _) =>
    {
        var cycles = fee.Billing.Cycles.OrderBy(cycle => cycle.CycleStart).ToList();
        Assert.All(cycles.Zip(cycles.Skip(1)), pair => Assert.True(pair.First.CycleEnd < pair.Second.CycleStart));

        var last = Dates.Earlier(fee.Today, fee.Billing.Member.ExitDate);
        for (var day = fee.Fee.FeeStart!.Value; day <= last; day = Period.Holding(day, Interval.Monthly).DayAfter)
        {
            var wasDeleted = fee.Fee.DeletedStarts.Any(start => start <= day && start.Year == day.Year);
            Assert.True(
                wasDeleted || cycles.Exists(cycle => cycle.Period.Overlaps(new(day, day))), $"{day:O} is not billed: {fee.Periods}");
        }
    });

    [Fact]
    public void No_sequence_of_changes_alters_a_paid_cycle() => AfterEachStep((fee, paidBefore) =>
        Assert.Empty(paidBefore.Except(PaidCycles(fee))));

    [Fact]
    public void The_history_always_adds_up_to_what_the_cycles_and_the_credit_hold() => AfterEachStep((fee, _) =>
    {
        Assert.Equal(
            fee.Ledger.Payments.Sum(line => line.Amount),
            fee.Billing.Cycles.Sum(cycle => cycle.PaidAmount) + fee.Ledger.Credit);
        Assert.All(fee.Billing.Cycles, cycle => Assert.InRange(cycle.PaidAmount, 0, cycle.Amount));
    });

    [Fact]
    public void Nobody_has_credit_beside_a_payable_cycle() => AfterEachStep((fee, _) =>
        Assert.False(fee.Ledger.Credit > 0 && fee.Billing.Cycles.Any(cycle => cycle.IsPayable), fee.Cycles));

    private static void ForAll<T>(Gen<T> samples, int count, Action<T> check)
    {
        var random = new PCG(1, 20240229);
        for (var round = 0; round < count; round++)
        {
            check(samples.Generate(random, null, out _));
        }
    }

    private static List<string> PaidCycles(TestFee fee) =>
    [
        .. fee.Billing.Cycles.Where(cycle => cycle is { Status: ItemStatus.Paid, PaidAmount: > 0 })
            .Select(cycle => $"{cycle.Id} {cycle.Period} {cycle.FeeTypeId} {cycle.Amount} {cycle.PaidAmount} {cycle.PaidOn}"),
    ];

    private static void AfterEachStep(Action<TestFee, List<string>> check) => ForAll(Steps, 400, steps =>
    {
        var fee = new TestFee { Born = "2008-03-01" };
        List<FeeType> types =
        [
            .. Intervals.SelectMany(interval => new[] { fee.Type(40, interval, 18, fee.Type(90, interval)), fee.Type(0, interval) }),
            ];
        fee.Join("2024-03-15", types[steps[0].Number % types.Count]);
        foreach (var (kind, number) in steps)
        {
            var paidBefore = PaidCycles(fee);
            Take(fee, kind, number, types[number % types.Count]);
            check(fee, paidBefore);
        }
    });

    // Refusals are part of life here: they must leave the ledger sound too.
    private static void Take(TestFee fee, int kind, int number, FeeType type)
    {
        var billing = fee.Billing;
        var cycle = billing.Cycles.Count == 0 ? null : billing.Cycles[number % billing.Cycles.Count];
        var day = fee.Today.AddDays(300 - number);
        Action step = kind switch
        {
            0 => () => fee.BillOn($"{fee.Today.AddDays(number % 400):O}"),
            1 => () => fee.Leave(Dates.Later(day, billing.Member.JoinDate)),
            2 => () => fee.Leave(null),
            3 => () => fee.CorrectJoin(Dates.Earlier(Dates.Earlier(day, fee.Today), billing.Member.ExitDate)),
            4 => () => fee.Member.SetFeeStart(number % 3 == 0 ? null : day),
            5 => () => _ = fee.ChangeType(type),
            6 => () => _ = fee.TypeChange.Plan(type, null),
            7 => () => fee.Pay(number % 200 + 1),
            8 when cycle is not null => () => _ = billing.DeleteCycle(cycle),
            9 when cycle is not null => () => _ = fee.Ledger.Change([cycle], new(Amount: number % 100)),
            10 => () => _ = billing.AddCycle(day, null, null),
            11 => () => fee.TypeChange.CancelPlan(),
            _ => () => _ = fee.Member.Regenerate(),
        };
        step();
    }
}
