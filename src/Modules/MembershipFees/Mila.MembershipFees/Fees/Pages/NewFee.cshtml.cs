using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class NewFeeModel : MemberFeePage
{
    [BindProperty]
    public Guid? FeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? Since { get; set; }

    [BindProperty]
    public DateOnly? Until { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = TypedAmount.ParseOptional(Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        var question = new Question(Phrase.Of("Add this fee?"), Phrase.Of("Save"));
        return await ConfirmAsync(question, new AddFee(Id, new(FeeTypeId, Since, Until, amount.Value)), MemberUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            Since = Fee.Today;
        }
    }
}
