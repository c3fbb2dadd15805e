using Mila.Membership.Heads.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Heads.Pages;

internal sealed class ProposalsModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ManageGroups;

    public Paged<ProposalRow> Rows { get; private set; } = null!;

    protected override async Task LoadAsync() => Rows = await AskAsync(new ListProposals(Request.Paging()));
}
