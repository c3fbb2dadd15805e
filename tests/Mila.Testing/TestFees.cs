using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Domain;

namespace Mila.Testing;

internal static class TestFees
{
    public static async Task<Guid> AddFeeTypeAsync(
        this TestClub club, string name = "Adults", decimal amount = 120, Interval interval = Interval.Yearly, bool isDefault = true) =>
        (await club.SendAsync(new SaveFeeType(null, new(name, amount, interval) { IsDefault = isDefault }))).Id;

    public static Task<MemberFee> FeeAsync(this TestClub club, Guid memberId) => club.SendAsync(new GetMemberFee(memberId));

    /// <summary>Such as <c>2024: 120.00 paid, 2025: 120.00 unpaid</c>.</summary>
    public static async Task<string> CyclesAsync(this TestClub club, Guid memberId) => Describe((await club.FeeAsync(memberId)).Cycles);

    public static string Describe(IEnumerable<Cycle> cycles) =>
        string.Join(
            ", ",
            cycles
                .OrderBy(cycle => cycle.CycleStart)
                .Select(cycle => $"{cycle.Period.Name}: {Money.ToWire(cycle.Amount)} {cycle.Status.WireName()}"));
}
