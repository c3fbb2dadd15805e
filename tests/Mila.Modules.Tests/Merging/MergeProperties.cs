using Mila.Membership.Merging.Application;
using Mila.Membership.Register.Application.Members;
using Mila.MembershipFees.Contracts;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;

namespace Mila.Modules.Tests.Merging;

/// <summary>Merges random pairs with random answers.</summary>
public sealed class MergeProperties : ClubTest
{
    private static readonly string[] Days = ["2023-01-01", "2023-10-15", "2024-06-30", "2025-03-01"];

    [Fact]
    public async Task No_payment_is_lost_and_no_period_is_owed_twice()
    {
        var tennis = await Club.AddGroupAsync("Tennis");
        await Club.SendAsync(new SaveFeeType(null, new("Tennis", 50, Interval.Yearly) { GroupId = tennis }));
        FeeTypeInput[] inputs =
        [
            new("Adults", 120, Interval.Yearly) { AdmissionFee = 25 },
            new("Prorated", 60, Interval.Yearly) { Proration = Proration.Months },
            new("Quarterly", 20, Interval.Quarterly),
        ];
        List<string> types = [FeeExtras.NoFeeType];
        foreach (var input in inputs)
        {
            types.Add($"{(await Club.SendAsync(new SaveFeeType(null, input))).Id}");
        }

        for (var seed = 1; seed <= 20 * Properties.Effort; seed++)
        {
            var random = new Random(seed);
            var (kept, gone) = (await AddAsync(random, types, tennis), await AddAsync(random, types, tennis));
            if (random.Next(3) == 0)
            {
                await Club.AddHouseholdAsync(await Club.AddContactAsync(), random.Next(2) == 0 ? [gone] : [kept, gone], []);
            }

            var failure = await Record.ExceptionAsync(() => CheckAsync(kept, gone, random));
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }
    }

    private static decimal ReceivedOf(MemberFee fee) => fee.Payments.Where(line => !line.IsFromCredit).Sum(line => line.Amount);

    private async Task CheckAsync(Guid kept, Guid gone, Random random)
    {
        MemberFee[] before = [await Club.FeeAsync(kept), await Club.FeeAsync(gone)];
        var questions = (await Club.SendAsync(new CompareMembers(kept, gone))).Questions;
        var answers = questions.ToDictionary(question => question.Key, _ => random.Next(2) == 0);

        await Club.SendAsync(new MergeMembers(kept, gone, answers));

        var after = await Club.FeeAsync(kept);
        Assert.Equal(before.Sum(ReceivedOf), ReceivedOf(after));
        Assert.Equal(ReceivedOf(after), after.Items.Sum(item => item.PaidAmount) + after.Credit);
        Assert.False(after.Credit < 0 || (after.Credit > 0 && after.Items.Any(item => item.IsPayable)));
        Assert.All(after.Cycles, cycle =>
        {
            Assert.Contains(after.Fees, fee => fee.Id == cycle.FeeId);
            Assert.Single(after.Cycles, other => other.Period.Overlaps(cycle.Period)
                && (other.FeeId == cycle.FeeId || other.FeeTypeId == cycle.FeeTypeId));
            var wasBilled = before.SelectMany(fee => fee.Cycles).Any(old => old.Period.Overlaps(cycle.Period));
            Assert.True(wasBilled || cycle.CycleEnd >= after.Today, $"{cycle.Period.Name} is billed anew.");
        });

        await Club.SendAsync(new GenerateCycles());
        Assert.Equal(TestFees.Describe(after.Cycles), await Club.CyclesAsync(kept));
        foreach (var receipt in after.Payments.Where(line => !line.IsFromCredit).Select(line => line.ReceiptId).Distinct())
        {
            await Club.SendAsync(new ReversePayment(kept, receipt));
        }

        var emptied = await Club.FeeAsync(kept);
        Assert.Equal((0m, 0m), (emptied.Items.Sum(item => item.PaidAmount), emptied.Credit));
    }

    private async Task<Guid> AddAsync(Random random, List<string> types, Guid tennis)
    {
        var joined = random.Next(Days.Length);
        var left = random.Next(2) == 0 ? null : Days[random.Next(joined, Days.Length)];
        var input = TestMembers.Input("Anna Roth", Days[joined], left, new() { GroupIds = random.Next(2) == 0 ? [tennis] : [] });
        var extras = new Dictionary<string, string> { [FeeExtras.FeeTypeId] = types[random.Next(types.Count)] };
        var id = await Club.SendAsync(new CreateMember(input, extras));
        if (random.Next(4) == 0 && (await Club.FeeAsync(id)).Cycles is [var cycle, ..])
        {
            await Club.SendAsync(new UpdateCycle(cycle.Id, new(ItemStatus.Suspended)));
        }

        for (var count = random.Next(3); count > 0; count--)
        {
            await Club.SendAsync(new RecordPayment(id, new(random.Next(1, 10) * 25m)));
        }

        return id;
    }
}
