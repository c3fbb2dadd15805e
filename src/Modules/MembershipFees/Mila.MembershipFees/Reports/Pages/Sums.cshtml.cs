using Mila.MembershipFees.Ledger.Domain;
using Mila.MembershipFees.Reports.Application;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class SumsModel : YearPage
{
    public CycleFilter Filter { get; private set; } = null!;

    public FeeSums Sums { get; private set; } = null!;

    protected override async Task LoadAsync()
    {
        Filter = await ReadYearAsync();
        Sums = await AskAsync(new SumByTypeAndGroup(Filter));
        await LoadYearsAsync(Filter);
    }
}
