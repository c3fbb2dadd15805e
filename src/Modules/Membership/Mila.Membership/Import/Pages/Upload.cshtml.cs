using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Application.Wizard;
using Mila.SharedKernel.Web.Pages;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Import.Pages;

[AcceptsUpload]
internal sealed class UploadModel(ImportRunner runner) : MilaPage
{
    public override Permission Permission => MemberPermissions.Import;

    public Paged<ImportSummary> History { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync(IFormFile? file)
    {
        if (file is null)
        {
            return Refuse(Error.Invalid("file", "required", Phrase.Of("Please choose a file.")));
        }

        var import = await SendAsync(new UploadImport(file.FileName, await file.ReadAllBytesAsync(Cancellation)));
        if (import.Failed)
        {
            return Refuse(import.Errors);
        }

        (await runner.BeginAsync(Actor, import.Value.Id, import.Value.Options.ForPreview())).ThrowIfFailed();
        return LocalRedirect($"{ImportNavigation.Url}/{import.Value.Id}");
    }

    protected override async Task LoadAsync() =>
        History = await AskAsync(new ListImports(Request.Paging() with { PageSize = 20 }));
}
