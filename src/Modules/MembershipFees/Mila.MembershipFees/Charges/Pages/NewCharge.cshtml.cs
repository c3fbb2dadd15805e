using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Pages;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Charges.Pages;

internal sealed class NewChargeModel(ClubClock clock) : MemberFeePage
{
    [BindProperty]
    public ChargeForm Input { get; set; } = null!;

    public void OnGet() => Input = new(null, null, null, null, clock.Today);

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Input.Read();
        if (input.Failed)
        {
            return Refuse(input.Errors);
        }

        var command = new AddCharge([Id], input.Value);
        var question = new Question(
            Phrase.Of("Bill this charge a second time?"),
            Phrase.Of("Add a charge"),
            Phrase.Of("The member already has a charge with this text and due date."));
        return await IsRepeatedAsync()
            ? await ConfirmAsync(question, command, MemberUrl, Phrase.Of("Saved."))
            : await SubmitAsync(command, MemberUrl, Phrase.Of("Saved."));
    }

    // Going back and saving again, perhaps with a corrected amount, must not bill twice unnoticed.
    private async Task<bool> IsRepeatedAsync() => (await AskAsync(new GetMemberFee(Id))).Items.OfType<Charge>()
        .Any(charge => charge.Text == TypedText.Line(Input.Text) && charge.DueOn == Input.DueOn);
}
