using Mila.Membership.Contracts;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.Domain.Tests.Fees;

/// <summary>Random regulations and households, billed over two years. The seed of a failure is in its message.</summary>
public sealed class PricingProperties
{
    private const int Cases = 300;

    private static readonly Interval[] Intervals = Enum.GetValues<Interval>();

    [Fact]
    public void A_years_instalments_add_up_to_the_years_price_in_any_rhythm()
    {
        for (var seed = 1; seed <= Cases * Properties.Effort; seed++)
        {
            var random = new Random(seed);
            var (once, inInstalments) = (new Family(new Random(seed)), new Family(new Random(seed)));
            once.BillTwoYears(change: _ => { });
            inInstalments.BillTwoYears(member => member.ChangeRhythm(random.GetItems(Intervals, 1)[0]).ThrowIfFailed());

            Assert.True(once.SumsByFeeAndYear().SequenceEqual(inInstalments.SumsByFeeAndYear()), $"Seed {seed}");
            Assert.All(once.PerYear(), sum => Assert.True(sum == Math.Min(once.Ceiling, once.Uncapped), $"Seed {seed}: {sum}"));
        }
    }

    [Fact]
    public void No_household_passes_its_ceiling_whoever_joins_leaves_pays_or_changes_meanwhile()
    {
        var reached = 0;
        for (var seed = 1; seed <= Cases * Properties.Effort; seed++)
        {
            var random = new Random(seed);
            var family = new Family(random);

            family.BillTwoYears(_ => { }, eachMonth: () => family.TakeRandomStep(random));

            Assert.All(family.PerYear(), sum => Assert.True(sum <= family.Ceiling, $"Seed {seed}: {sum} of {family.Ceiling}"));
            reached += family.PerYear().Count(sum => sum == family.Ceiling);
        }

        Assert.True(reached > Cases / 2);
    }

    /// <summary>One household under one ceiling, of which the first member is there from the start of a fee year.</summary>
    private sealed class Family
    {
        private readonly Guid _householdId = Ids.Next();
        private readonly List<FeeType> _types = [];
        private readonly List<BilledMember> _people = [];
        private readonly FamilyCeiling _ceiling;
        private readonly DateOnly _firstDay;
        private readonly List<(FeeType Main, FeeType? Further)> _founders;
        private PayerBilling? _billing;
        private DateOnly _today;

        public Family(Random random)
        {
            var yearStarts = random.Next(1, 13);
            for (var index = 0; index < 3; index++)
            {
                var options =
                    new FeeOptions { YearStarts = yearStarts, FurtherAmounts = index == 0 ? [Amount(random), Amount(random)] : [] };
                var definition =
                    new FeeTypeDefinition($"Type {index}", Amount(random), random.GetItems(Intervals, 1)[0]) { Options = options };
                _types.Add(FeeType.Create(definition, _types).Value);
            }

            _ceiling = FamilyCeiling.Create(new("Family", Amount(random) * 12, [.. _types.Select(type => type.Id)], null), [], _types)
                .Value;
            _today = _firstDay = new(2025, yearStarts, 1);
            _founders = [.. Enumerable.Range(0, random.Next(1, 5)).Select(
                _ => (_types[random.Next(2)], random.Next(2) == 0 ? _types[2] : null))];
        }

        public decimal Ceiling => _ceiling.Amount;

        /// <summary>What the founders would pay in a year without the ceiling, reckoned by hand.</summary>
        public decimal Uncapped
        {
            get
            {
                var first = _types[0];
                decimal[] byRank = [first.Amount, .. first.Options.FurtherAmounts, first.Options.FurtherAmounts[^1]];
                var others = _founders.SelectMany(each => new[] { each.Main, each.Further }).OfType<FeeType>().Where(type => type != first);
                return (byRank.Take(_founders.Count(each => each.Main == first)).Sum() * 12 / (int)first.Interval)
                    + others.Sum(type => type.Amount * 12 / (int)type.Interval);
            }
        }

        public void BillTwoYears(Action<MemberBilling> change, Action? eachMonth = null)
        {
            foreach (var (main, further) in _founders)
            {
                change(Join(main, further, isChild: _people.Count > 1));
                _billing!.Settle();
            }

            for (var month = 0; month < 24; month++)
            {
                _today = _firstDay.AddMonths(month);
                Load().Members.ToList().ForEach(member => member.BillDue());
                _billing!.Settle();
                eachMonth?.Invoke();
                _billing.Settle();
            }
        }

        public void TakeRandomStep(Random random)
        {
            var member = random.GetItems([.. Load().Members], 1)[0];
            var data = new MemberData { MemberNumber = member.Member.MemberNumber, JoinDate = member.Member.JoinDate };
            Action step = random.Next(9) switch
            {
                0 when _people.Count < 7 => () => Join(_types[random.Next(2)], null, isChild: random.Next(2) == 0),
                1 => () => member.CorrectDates(data with { ExitDate = _today.AddDays(random.Next(60)) }),
                2 => () => member.CorrectDates(data),
                3 => () => member.ChangeRhythm(random.GetItems(Intervals, 1)[0]).ThrowIfFailed(),
                4 => () => member.Main.SetAmount(Amount(random)).ThrowIfFailed(),
                5 => () => member.Main.BillAhead(_today.AddMonths(random.Next(12)), DateOnly.MaxValue),
                6 => () => _ = new FurtherFees(member).Add(_types[2], new(_today, null)),
                _ => () => member.Ledger.Receive(new(Amount(random) + 1, _today, PaymentMethod.Cash), []).ThrowIfFailed(),
            };
            step();
        }

        public IEnumerable<decimal> PerYear() =>
            _billing!.Ledger.Items.OfType<Cycle>().GroupBy(YearOf).Select(year => year.Sum(cycle => cycle.Amount));

        public IEnumerable<decimal> SumsByFeeAndYear() =>
            _billing!.Fees.SelectMany(fee => fee.Cycles.GroupBy(YearOf).Select(year => year.Sum(cycle => cycle.Amount)));

        private static decimal Amount(Random random) => random.Next(0, 6000) / 100m;

        private Period YearOf(Cycle cycle) => _types[0].YearHolding(cycle.CycleStart);

        private MemberBilling Join(FeeType main, FeeType? further, bool isChild)
        {
            var person = BilledMember.From(Ids.Next(), new() { MemberNumber = $"{_people.Count + 1}", JoinDate = _today });
            _people.Add(person);
            person.EnterHousehold(_householdId, isChild ? HouseholdRole.Child : HouseholdRole.Adult, _people[0].MemberId);
            var member = Load(newcomer: person).Members[^1];
            member.ChangeFees(() => member.TypeOf(member.Main).AtOnce(main).ThrowIfFailed());
            if (further is not null)
            {
                new FurtherFees(member).Add(further, new(null, null)).ThrowIfFailed();
            }

            return member;
        }

        private PayerBilling Load(BilledMember? newcomer = null)
        {
            var terms = new BillingTerms(_today, _types.ToDictionary(type => type.Id)) { Ceilings = [_ceiling] };
            var ledger = new PayerLedger([.. _people], _billing?.Ledger.Items ?? [], _billing?.Ledger.Payments ?? [], _today);
            var fees = _billing?.Fees.Select(billing => billing.Fee) ?? [];
            return _billing = new(ledger, newcomer is null ? fees : fees.Append(Fee.Main(newcomer, null, null, terms)), terms);
        }
    }
}
