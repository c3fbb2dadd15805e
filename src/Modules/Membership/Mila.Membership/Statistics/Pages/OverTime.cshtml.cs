using Mila.Membership.Statistics.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Statistics.Pages;

internal sealed class OverTimeModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadMany;

    public IReadOnlyList<MemberYear> Years { get; private set; } = [];

    protected override async Task LoadAsync() => Years = await AskAsync(new GetMembersOverTime());
}
