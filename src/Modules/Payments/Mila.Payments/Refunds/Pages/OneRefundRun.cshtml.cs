using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Refunds.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Refunds.Pages;

internal sealed class OneRefundRunModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    public RefundSummary Summary { get; private set; } = null!;

    public Paged<NamedRefund> Refunds { get; private set; } = null!;

    public Task<IActionResult> OnGetFileAsync() => SubmitAsync(new GetRefundFile(Id), file => new DownloadResult(file));

    public Task<IActionResult> OnPostCancelAsync() => ConfirmAsync(
        new(
            Phrase.Of("Cancel these refunds?"),
            Phrase.Of("Cancel the refunds"),
            Phrase.Of("Their money is credit again. If the file is at your bank already, have it deleted there too."))
        {
            IsDestructive = true,
        },
        new CancelRefundRun(Id),
        $"/refunds/{Id}",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync() => (Summary, Refunds) = await AskAsync(new GetRefundRun(Id, Request.Paging()));
}
