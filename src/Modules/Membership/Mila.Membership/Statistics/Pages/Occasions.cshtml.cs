using Mila.Membership.Statistics.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Statistics.Pages;

internal sealed class OccasionsModel(ClubClock clock) : MilaPage
{
    public const int Days = 60;
    public const int AtMost = 300;

    public override Permission Permission => MemberPermissions.ReadMany;

    public IReadOnlyList<Occasion> Birthdays { get; private set; } = [];

    public Dictionary<int, IReadOnlyList<Occasion>> JubileesByYear { get; } = [];

    protected override async Task LoadAsync()
    {
        Birthdays = await AskAsync(new ListBirthdays(Days, AtMost));
        foreach (var year in Enumerable.Range(clock.Today.Year, 2))
        {
            JubileesByYear[year] = await AskAsync(new ListJubilees(year, AtMost));
        }
    }
}
