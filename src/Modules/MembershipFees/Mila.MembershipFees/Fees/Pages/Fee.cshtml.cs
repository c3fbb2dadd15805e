using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class FeeModel : MemberFeePage
{
    [BindProperty]
    public Guid? FeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? FeeStartDate { get; set; }

    [BindProperty]
    public Guid? PlannedFeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? PlannedFrom { get; set; }

    public Task<IActionResult> OnPostAsync()
    {
        var input = new MemberFeeInput(
            FeeTypeId, Actor.May(FeePermissions.Administer) ? new(FeeStartDate) : default, PlannedFeeTypeId, PlannedFrom);
        return ConfirmAsync(
            new(Phrase.Of("Change the fee?"), Phrase.Of("Save")), new SetMemberFee(Id, input), MemberUrl, Phrase.Of("Saved."));
    }

    public Task<IActionResult> OnPostRegenerateAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Regenerate the cycles?"), Phrase.Of("Regenerate")),
            new RegenerateCycles(Id),
            MemberUrl,
            Phrase.Of("The cycles are up to date."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            (FeeTypeId, FeeStartDate) = (Fee.Fee.FeeTypeId, Fee.Fee.FeeStartIsManual ? Fee.Fee.FeeStart : null);
            (PlannedFeeTypeId, PlannedFrom) = (Fee.Planned?.Type.Id, Fee.Planned?.From);
        }
    }
}
