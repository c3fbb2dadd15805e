using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>A page that changes one member's fee and then returns to them.</summary>
internal abstract class MemberFeePage : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    public MemberFee Fee { get; private set; } = null!;

    public string MemberUrl => $"/members/{Id}";

    protected override async Task LoadAsync() => Fee = await AskAsync(new GetMemberFee(Id));
}
