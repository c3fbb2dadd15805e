using Mila.MembershipFees.Reports.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Reports.Pages;

internal sealed class OpenModel : MilaPage
{
    public override Permission Permission => FeePermissions.ReadAll;

    public Paged<Debtor> Debtors { get; private set; } = null!;

    public OpenByAge Total { get; private set; } = null!;

    protected override async Task LoadAsync() => (Debtors, Total) = await AskAsync(new ListOpenAmounts(Request.Paging()));
}
