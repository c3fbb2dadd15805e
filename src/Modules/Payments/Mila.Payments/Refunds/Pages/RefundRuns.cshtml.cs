using Mila.Payments.Refunds.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Refunds.Pages;

internal sealed class RefundRunsModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    public Paged<RefundSummary> Runs { get; private set; } = null!;

    protected override async Task LoadAsync() => Runs = await AskAsync(new ListRefundRuns(Request.Paging()));
}
