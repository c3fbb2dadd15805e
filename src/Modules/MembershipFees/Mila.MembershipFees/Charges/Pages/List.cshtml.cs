using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Charges.Pages;

internal sealed class ListModel : MilaPage
{
    public override Permission Permission => FeePermissions.ReadAll;

    public Paged<NamedCharge> Rows { get; private set; } = null!;

    public ItemStatus? Status => WireNames.Parse<ItemStatus>(Request.Query["status"]) is { Failed: false } status ? status.Value : null;

    public Task<IActionResult> OnPostAsync(Guid[] ids) => ConfirmAsync(
        new(Phrase.Of("Delete the selected charges?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DeleteCharges(ids),
        Request.UrlWith(),
        Phrase.Of("Saved."));

    protected override async Task LoadAsync() => Rows = await AskAsync(new ListCharges(Status, Request.Paging()));
}
