using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class BillAheadModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [BindProperty]
    public DateOnly? Until { get; set; }

    public void OnGet() => Until = Period.Holding(clock.Today, Interval.Yearly).DayAfter;

    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("Bill these cycles now?"), Phrase.Of("Bill ahead")),
        new BillAhead(Until),
        report =>
            Done("/fees/open", report.Cycles == 0 ? Phrase.Of("There was nothing to do: every due cycle exists.") : Phrase.Of("Saved.")));
}
