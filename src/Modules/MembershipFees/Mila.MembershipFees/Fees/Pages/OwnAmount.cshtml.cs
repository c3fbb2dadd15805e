using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.FeeTypes.Pages;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class OwnAmountModel : MilaPage
{
    public override Permission Permission => FeePermissions.ChooseAmount;

    [FromRoute]
    public Guid Id { get; set; }

    /// <summary>By default the main fee.</summary>
    [FromQuery(Name = "fee")]
    public Guid? FeeId { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    public MemberFee Member { get; private set; } = null!;

    public FeeType? Type { get; private set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = TypedAmount.ParseOptional(Amount);
        if (amount.Failed)
        {
            return Refuse(amount.Errors);
        }

        var question = new Question(Phrase.Of("Change your amount?"), Phrase.Of("Save"));
        return await ConfirmAsync(question, new ChooseOwnAmount(Id, FeeId, amount.Value), $"/members/{Id}", Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Member = await AskAsync(new GetMemberFee(Id));
        var fee = Member.Fees.FirstOrDefault(each => each.Id == (FeeId ?? Member.Fee.Id)) ?? throw new RuleViolationException(
            FeeErrors.NotFound);
        Type = Member.TypeOf(fee);
        if (!IsFormPosted)
        {
            Amount = FormValues.Write(fee.OwnAmount?.Amount);
        }
    }
}
