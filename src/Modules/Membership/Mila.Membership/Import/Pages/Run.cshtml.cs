using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Application.Wizard;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Import.Pages;

/// <summary>One import, in whichever state it is: progress, preview or result.</summary>
internal sealed class RunModel(ImportRunner runner) : MilaPage
{
    public override Permission Permission => MemberPermissions.Import;

    [FromRoute]
    public Guid Id { get; set; }

    public ImportView View { get; private set; } = null!;

    public string Address => $"{ImportNavigation.Url}/{Id}";

    /// <summary>Imports only what the person has seen: if they, or another tab, changed anything since, it is previewed again.</summary>
    public async Task<IActionResult> OnPostAsync(int attempt, bool import)
    {
        var (stored, state, _, _) = await AskAsync(new GetImport(Id));
        if (state is ImportState.Running || stored.IsFinished)
        {
            return LocalRedirect(Address);
        }

        // A form names its questions by their place, which holds only in the preview that it showed.
        var options = Request.Form.ContainsKey("attempt") && attempt == stored.ShownAttempt
            ? PreviewForm.Read(Request.Form, stored.Options, stored.Report?.Preview ?? new())
            : stored.Options.ForPreview() with { IsOnPage = true };
        var wasSeen = stored.HasPreviewed(attempt, options);
        var started = await runner.BeginAsync(Actor, Id, import && wasSeen ? stored.AsPreviewed() : options);
        if (started.Failed)
        {
            return Refuse(started.Errors);
        }

        return import && !wasSeen
            ? Done(Address, Phrase.Of("The preview now shows your changes. Nothing has been imported yet."))
            : LocalRedirect(Address);
    }

    public Task<IActionResult> OnPostCancelAsync() => SubmitAsync(new CancelImport(Id), _ => LocalRedirect(Address));

    public Task<IActionResult> OnPostDiscardAsync() =>
        SubmitAsync(new DiscardImport(Id), ImportNavigation.Url, Phrase.Of("The file is deleted. Nothing was imported."));

    public Task<IActionResult> OnPostUndoAsync() => ConfirmAsync(
        new(Phrase.Of("Undo this import?"), Phrase.Of("Undo import")) { IsDestructive = true },
        new UndoImport(Id),
        Address,
        Phrase.Of("The import is undone."));

    public async Task<IActionResult> OnGetRejectedAsync() => new DownloadResult(
        Download.Of(
            "rejected-rows.csv", TableFormat.Csv.ContentType(), await AskAsync(new GetImportFile(Id, ImportFileKind.RejectedRows))));

    protected override async Task LoadAsync() => View = await AskAsync(new GetImport(Id));
}
