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

    public async Task<IActionResult> OnPostAsync()
    {
        var duty = Phrase.Of(
            "Tax law may require the club to keep its books and vouchers for up to ten years, with names. Save what you must keep first.");
        var extent = Phrase.Of(
            "Their user, mandate and mail are deleted, as are debit files that name them and all stored import files. Amounts stay.");
        var warning = Phrase.Join(" ", [duty, extent]);
        var title = Phrase.Of("Erase the personal data of {0}?", (await AskAsync(new GetMember(Id))).Data.DisplayName);
        return await ConfirmAsync(
            new(title, Phrase.Of("Erase for good"), warning) { IsDestructive = true, BackUrl = $"/members/{Id}?tab=privacy" },
            new ErasePersonalData(Id),
            $"/members/{Id}",
            Phrase.Of("The personal data is erased."));
    }

    protected override async Task LoadAsync() => Member = await AskAsync(new GetMember(Id));
}
