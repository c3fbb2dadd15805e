using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class CycleModel : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public string? Notes { get; set; }

    public Cycle Cycle { get; private set; } = null!;

    public MemberFee Fee { get; private set; } = null!;

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new UpdateCycle(Id, new(Amount: amount.Value, Notes: Notes)), BackToMember);
    }

    public Task<IActionResult> OnPostStatusAsync(ItemStatus status) => status == ItemStatus.Unpaid
        ? ConfirmAsync(new(Phrase.Of("Reopen this cycle?"), Phrase.Of("Mark as unpaid")), new UpdateCycle(Id, new(status)), BackToMember)
        : SubmitAsync(new UpdateCycle(Id, new(status)), BackToMember);

    public Task<IActionResult> OnPostReopenAsync(WithCredit credit)
    {
        Question question = credit switch
        {
            WithCredit.SuspendItem => new(Phrase.Of("Take its payments back and suspend this fee?"), Phrase.Of("Suspend the fee")),
            WithCredit.PayOut => new(
                Phrase.Of("Has the club paid the credit back?"), Phrase.Of("Note as paid back"), Phrase.Of("The fee is then open again.")),
            _ => new(Phrase.Of("Reopen this cycle?"), Phrase.Of("Let the credit pay it")),
        };
        return ConfirmAsync(question, new UpdateCycle(Id, new(ItemStatus.Unpaid), credit), BackToMember);
    }

    public Task<IActionResult> OnPostDeleteAsync() =>
        ConfirmAsync(
            new(
                Phrase.Of("Delete this cycle?"),
                Phrase.Of("Delete cycle"),
                Phrase.Of("It does not come back by itself. To waive the fee and keep a record of it, suspend it instead."))
            {
                IsDestructive = true,
            },
        new DeleteCycle(Id),
        BackToMember);

    protected override async Task LoadAsync()
    {
        (Cycle, Fee) = await AskAsync(new GetCycle(Id));
        if (!IsFormPosted)
        {
            (Amount, Notes) = (FormValues.Write(Cycle.Amount), Cycle.Notes);
        }
    }

    private IActionResult BackToMember(Cycle cycle) => Done($"/members/{cycle.MemberId}", Phrase.Of("Saved."));
}
