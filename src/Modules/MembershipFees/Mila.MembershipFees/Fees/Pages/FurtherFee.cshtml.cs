using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class FurtherFeeModel : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public Guid? FeeTypeId { get; set; }

    [BindProperty]
    public DateOnly? Since { get; set; }

    [BindProperty]
    public DateOnly? Until { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public DateOnly? ExtendedUntil { get; set; }

    public Fee Fee { get; private set; } = null!;

    public MemberFee Member { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync()
    {
        var (fee, _) = await AskAsync(new GetFee(Id));
        return fee.IsMain ? LocalRedirect($"/members/{fee.MemberId}/fee") : Page();
    }

    public async Task<IActionResult> OnPostAsync()
    {
        var (fee, _) = await AskAsync(new GetFee(Id));
        var amount = TypedAmount.ParseOptional(Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        var input = new FeeInput(Amount: amount.Value, ExtendedUntil: ExtendedUntil);
        return await ConfirmAsync(
            new(Phrase.Of("Change the fee?"), Phrase.Of("Save")),
            new UpdateFee(Id, fee.PlaceId is null ? input with { FeeTypeId = FeeTypeId, Since = Since, Until = Until } : input),
            $"/members/{fee.MemberId}",
            Phrase.Of("Saved."));
    }

    public async Task<IActionResult> OnPostDeleteAsync()
    {
        var (fee, _) = await AskAsync(new GetFee(Id));
        var question = new Question(
            Phrase.Of("Delete this fee with its cycles?"), Phrase.Of("Delete"), Phrase.Of(
                "If it has only ended, give it an end date instead."));
        return await ConfirmAsync(
            question with { IsDestructive = true }, new DeleteFee(Id), $"/members/{fee.MemberId}", Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        (Fee, Member) = await AskAsync(new GetFee(Id));
        if (!IsFormPosted)
        {
            (FeeTypeId, Since, Until) = (Fee.FeeTypeId, Fee.Since, Fee.Until);
            (Amount, ExtendedUntil) = (FormValues.Write(Fee.OwnAmount?.Amount), Fee.ExtendedUntil);
        }
    }
}
