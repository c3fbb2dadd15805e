using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.Households;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => MemberPermissions.ReadAll;

    [FromQuery(Name = "query")]
    public string? Query { get; set; }

    [FromQuery(Name = "needing_payer")]
    public bool NeedingPayer { get; set; }

    public Paged<HouseholdSheet> Households { get; private set; } = null!;

    protected override async Task LoadAsync() =>
        Households = await AskAsync(new ListHouseholds(Request.Paging()) { Text = Query, NeedingPayer = NeedingPayer });
}
