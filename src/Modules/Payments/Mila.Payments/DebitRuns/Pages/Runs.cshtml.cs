using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.DebitRuns.Pages;

internal sealed class RunsModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    public Paged<RunSummary> Runs { get; private set; } = null!;

    protected override async Task LoadAsync() => Runs = await AskAsync(new ListDebitRuns(Request.Paging()));
}
