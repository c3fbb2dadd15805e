using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Merging.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Merging.Pages;

internal sealed class PartnerModel : MilaPage
{
    public override Permission Permission => MemberPermissions.Manage;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery(Name = "query")]
    public string? Query { get; set; }

    public MergePartners Partners { get; private set; } = null!;

    protected override async Task LoadAsync() => Partners = await AskAsync(new FindMergePartners(Id, Query));
}
