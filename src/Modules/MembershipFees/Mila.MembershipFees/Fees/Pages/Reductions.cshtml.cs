using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class ReductionsModel : MilaPage
{
    public override Permission Permission => FeePermissions.ReadAll;

    public Paged<ExpiringReduction> Rows { get; private set; } = null!;

    public Task<IActionResult> OnPostAsync(Guid[] ids, bool everything) => ConfirmAsync(
        new(Phrase.Of("Extend these reductions?"), Phrase.Of("Extend by a year")),
        new ExtendReductions(everything ? null : ids),
        "/fees/reductions",
        Phrase.Of("Saved."));

    protected override async Task LoadAsync() =>
        Rows = await AskAsync(new ListExpiringReductions(ListExpiringReductions.AtMostMonths, Request.Paging()));
}
