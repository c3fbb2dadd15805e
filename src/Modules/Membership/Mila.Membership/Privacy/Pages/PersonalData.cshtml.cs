using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Privacy.Application;
using Mila.Membership.Privacy.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Privacy.Pages;

internal sealed class PersonalDataModel : MilaPage
{
    public override Permission Permission => PrivacyPermissions.Export;

    [FromRoute]
    public Guid Id { get; set; }

    public MemberRecord Member { get; private set; } = null!;

    public async Task<IActionResult> OnGetPdfAsync() => new DownloadResult(await AskAsync(new ExportPersonalData(Id, AsJson: false)));

    public async Task<IActionResult> OnGetJsonAsync() => new DownloadResult(await AskAsync(new ExportPersonalData(Id, AsJson: true)));

    public async Task<IActionResult> OnGetZipAsync() =>
        new DownloadResult(await AskAsync(new ExportPersonalData(Id, AsJson: false) { WithFiles = true }));

    public async Task<IActionResult> OnPostAsync([FromForm(Name = "blank_mentions")] bool blanksMentions)
    {
        await LoadAsync();
        return await ConfirmAsync(
            ErasureQuestion.About(Member.Data.DisplayName, $"/members/{Id}?tab=privacy"),
            new ErasePersonalData(Id, blanksMentions),
            $"/members/{Id}",
            Phrase.Of("The personal data is erased."));
    }

    protected override async Task LoadAsync() => Member = await AskAsync(new GetMember(Id));
}
