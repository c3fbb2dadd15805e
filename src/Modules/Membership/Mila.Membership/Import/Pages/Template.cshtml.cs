using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Import.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Import.Pages;

internal sealed class TemplateModel : MilaPage
{
    public override Permission Permission => GetImportTemplate.Read;

    public async Task<IActionResult> OnGetAsync([FromRoute] string language) =>
        new DownloadResult(await AskAsync(new GetImportTemplate(language == "de" ? Languages.German : Languages.English)));
}
