using Mila.Payments.Application.Debits;
using Mila.Payments.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Pages.Debits;

internal sealed class RunsModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    public Paged<RunSummary> Runs { get; private set; } = null!;

    protected override async Task LoadAsync() => Runs = await AskAsync(new ListDebitRuns(Request.Paging()));
}
