using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Documents.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Documents.Pages;

internal sealed class FileModel : MilaPage
{
    public override Permission Permission => DocumentPermissions.Read;

    public async Task<IActionResult> OnGetAsync([FromRoute] Guid id) => new DownloadResult(await AskAsync(new DownloadDocument(id)));
}
