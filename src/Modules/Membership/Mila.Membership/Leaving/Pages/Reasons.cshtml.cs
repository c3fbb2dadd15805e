using Mila.Membership.Leaving.Application;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Leaving.Pages;

internal sealed class ReasonsModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    public IReadOnlyList<GroupRecord> Groups { get; private set; } = [];

    public GroupRecord? Group => Groups.FirstOrDefault(group => group.Slug == Request.Query["group"]);

    public IReadOnlyList<ExitCount> Counts { get; private set; } = [];

    protected override async Task LoadAsync()
    {
        Groups = await AskAsync(new ListGroups());
        Counts = await AskAsync(new CountExitReasons(Group?.Id));
    }
}
