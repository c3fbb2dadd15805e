using Mila.Membership.Leaving.Application;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;

namespace Mila.Modules.Tests.Ledgers;

/// <summary>A notice in a household with a ceiling, rhythms, charges, credit and open runs.</summary>
public sealed class LeavingProperties
{
    [Theory]
    [InlineData(15)]
    [InlineData(16)]
    [InlineData(18)]
    public async Task What_was_said_to_be_owed_is_what_is_open_on_the_last_day(int seed)
    {
        await using var club = await TestClub.CreateAsync();
        var treasurer = await FamilyTreasurer.SetUpAsync(club);
        var random = new Random(seed);
        foreach (var step in FamilyStep.Sequence(random, 14).ToList())
        {
            await treasurer.TakeAsync(step);
        }

        var leaver = treasurer.Members[random.Next(FamilyTreasurer.MemberCount)];
        var today = treasurer.Bank.Today;
        var lastDay = today.AddDays(random.Next(-60, 500));
        var said = (await club.SendAsync(new PreviewNotice(leaver, LastDay: lastDay))).Outcome!.Costs;
        await club.SendAsync(new ConfirmNotice(leaver, null, today, lastDay));
        for (var day = today; day < lastDay;)
        {
            day = Dates.Earlier(day.AddMonths(6), lastDay);
            club.SetTime($"{day:O} 12:00");
            await club.SendAsync(new GenerateCycles());
        }

        var ledger = (await club.SendAsync(new GetLedger(leaver))).Ledger;
        Assert.Equal(said.Sum, ledger.ItemsOf(leaver).Where(item => item.IsOpen).Sum(item => item.Outstanding));
    }
}
