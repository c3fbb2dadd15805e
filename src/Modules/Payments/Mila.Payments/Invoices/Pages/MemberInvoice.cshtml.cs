using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Invoices.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Invoices.Pages;

/// <summary>Answers with the PDF.</summary>
internal sealed class MemberInvoiceModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadMember;

    public async Task<IActionResult> OnGetAsync(Guid id, Guid invoice) =>
        new DownloadResult(await AskAsync(new GetInvoiceFileOfMember(id, invoice)));
}
