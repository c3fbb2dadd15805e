using MediatR;
using Mila.Membership.Statistics.Application;
using Mila.SharedKernel.Web.Navigation;

namespace Mila.Membership.Statistics.Pages;

internal sealed class MembersCard(ISender sender) : IStartCard
{
    public Permission Permission => MemberPermissions.ReadAll;

    public int Order => 10;

    public async Task<Fragment?> LoadAsync(CancellationToken cancellation)
    {
        var years = (await sender.Send(new GetMembersOverTime(), cancellation)).Value;
        return years.Any(year => year.Members + year.Joins > 0) ? new("/Statistics/Pages/_MembersCard.cshtml", years) : null;
    }
}

internal sealed class OccasionsCard(ISender sender, ClubClock clock) : IStartCard
{
    private const int Lines = 4;

    public Permission Permission => MemberPermissions.ReadMany;

    public int Order => 40;

    public async Task<Fragment?> LoadAsync(CancellationToken cancellation)
    {
        var birthdays = (await sender.Send(new ListBirthdays(Days: 14, Lines), cancellation)).Value;
        var jubilees = (await sender.Send(new ListJubilees(clock.Today.Year, Lines), cancellation)).Value;
        return birthdays.Count + jubilees.Count == 0 ? null : new("/Statistics/Pages/_OccasionsCard.cshtml", (birthdays, jubilees));
    }
}
