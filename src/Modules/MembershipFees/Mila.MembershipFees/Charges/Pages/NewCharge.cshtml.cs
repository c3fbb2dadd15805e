using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Fees.Pages;

namespace Mila.MembershipFees.Charges.Pages;

internal sealed class NewChargeModel(ClubClock clock) : MemberFeePage
{
    [BindProperty]
    public ChargeForm Input { get; set; } = null!;

    public void OnGet() => Input = new(null, null, null, null, clock.Today);

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Input.Read();
        return input.Failed ? Refuse(input.Errors) : await SubmitAsync(new AddCharge([Id], input.Value), MemberUrl, Phrase.Of("Saved."));
    }
}
