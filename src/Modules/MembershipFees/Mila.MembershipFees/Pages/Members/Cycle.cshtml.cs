using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Application.Accounts;
using Mila.MembershipFees.Application.Cycles;
using Mila.MembershipFees.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Pages.Members;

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

    public Task<IActionResult> OnPostStatusAsync(CycleStatus status) => status == CycleStatus.Unpaid
        ? ConfirmAsync(new(Phrase.Of("Reopen this cycle?"), Phrase.Of("Mark as unpaid")), new UpdateCycle(Id, new(status)), BackToMember)
        : SubmitAsync(new UpdateCycle(Id, new(status)), BackToMember);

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
