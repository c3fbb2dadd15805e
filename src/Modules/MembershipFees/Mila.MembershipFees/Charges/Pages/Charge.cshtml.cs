using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Fees.Pages;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Charges.Pages;

internal sealed class ChargeModel : ItemPage<Charge>
{
    [BindProperty]
    public ChargeForm Input { get; set; } = null!;

    public Charge Charge { get; private set; } = null!;

    protected override Phrase ReopeningQuestion => Phrase.Of("Reopen this charge?");

    public async Task<IActionResult> OnPostAsync()
    {
        var input = Input.Read();
        return input.Failed ? Refuse(input.Errors) : await SubmitAsync(new UpdateCharge(Id, input.Value), BackToMember);
    }

    public Task<IActionResult> OnPostDeleteAsync()
    {
        var question = new Question(
            Phrase.Of("Delete this charge?"), Phrase.Of("Delete"), Phrase.Of("To waive it and keep a record of it, suspend it instead."));
        return ConfirmAsync(question with { IsDestructive = true }, new DeleteCharge(Id), BackToMember);
    }

    protected override ICommand<Charge> Mark(ItemStatus status, WithCredit withCredit) =>
        new UpdateCharge(Id, new() { Status = status }, withCredit);

    protected override async Task LoadAsync()
    {
        (Charge, Fee) = await AskAsync(new GetCharge(Id));
        if (!IsFormPosted)
        {
            Input = ChargeForm.Of(Charge);
        }
    }
}
