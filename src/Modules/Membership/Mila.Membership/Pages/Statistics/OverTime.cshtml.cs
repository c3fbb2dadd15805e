using Mila.Membership.Application.Statistics;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Pages.Statistics;

internal sealed class OverTimeModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    public IReadOnlyList<MemberYear> Years { get; private set; } = [];

    protected override async Task LoadAsync() => Years = await AskAsync(new GetMembersOverTime());
}
