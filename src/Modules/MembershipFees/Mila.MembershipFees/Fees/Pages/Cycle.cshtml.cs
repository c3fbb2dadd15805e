using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class CycleModel : ItemPage<Cycle>
{
    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public string? Notes { get; set; }

    public Cycle Cycle { get; private set; } = null!;

    protected override Phrase ReopeningQuestion => Phrase.Of("Reopen this cycle?");

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new UpdateCycle(Id, new(Amount: amount.Value, Notes: Notes)), BackToMember);
    }

    public Task<IActionResult> OnPostDeleteAsync()
    {
        var question = new Question(
            Phrase.Of("Delete this cycle?"),
            Phrase.Of("Delete cycle"),
            Phrase.Of("It does not come back by itself. To waive the fee and keep a record of it, suspend it instead."));
        return ConfirmAsync(question with { IsDestructive = true }, new DeleteCycle(Id), BackToMember);
    }

    protected override ICommand<Cycle> Mark(ItemStatus status, WithCredit withCredit) => new UpdateCycle(Id, new(status), withCredit);

    protected override async Task LoadAsync()
    {
        (Cycle, Fee) = await AskAsync(new GetCycle(Id));
        if (!IsFormPosted)
        {
            (Amount, Notes) = (FormValues.Write(Cycle.Amount), Cycle.Notes);
        }
    }
}
