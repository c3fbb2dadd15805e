using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Privacy.Domain;
using Mila.Membership.Register.Application.Contacts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Privacy.Pages;

internal sealed class ContactDataModel : MilaPage
{
    public override Permission Permission => PrivacyPermissions.ExportContact;

    [FromRoute]
    public Guid Id { get; set; }

    public Addressee Contact { get; private set; } = null!;

    public async Task<IActionResult> OnGetPdfAsync() => new DownloadResult(await AskAsync(new ExportContactData(Id, AsJson: false)));

    public async Task<IActionResult> OnGetJsonAsync() => new DownloadResult(await AskAsync(new ExportContactData(Id, AsJson: true)));

    public async Task<IActionResult> OnGetZipAsync() =>
        new DownloadResult(await AskAsync(new ExportContactData(Id, AsJson: false) { WithFiles = true }));

    public async Task<IActionResult> OnPostAsync([FromForm(Name = "blank_mentions")] bool blanksMentions)
    {
        await LoadAsync();
        return await ConfirmAsync(
            ErasureQuestion.About(Contact.Name, Contact.Url),
            new EraseContact(Id, blanksMentions),
            Contact.Url,
            Phrase.Of("The personal data is erased."));
    }

    protected override async Task LoadAsync() => Contact = (await AskAsync(new GetContact(Id))).ToAddressee();
}
