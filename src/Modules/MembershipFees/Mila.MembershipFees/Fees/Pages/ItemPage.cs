using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>What the pages of a cycle and of a charge share: marking it, and reopening it beside credit.</summary>
internal abstract class ItemPage<TItem> : MilaPage
    where TItem : Item
{
    public override Permission Permission => FeePermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

    public MemberFee Fee { get; protected set; } = null!;

    protected abstract Phrase ReopeningQuestion { get; }

    public Task<IActionResult> OnPostStatusAsync(ItemStatus status) => status == ItemStatus.Unpaid
        ? ConfirmAsync(new(ReopeningQuestion, Phrase.Of("Mark as unpaid")), Mark(status, WithCredit.PayItem), BackToMember)
        : SubmitAsync(Mark(status, WithCredit.PayItem), BackToMember);

    public Task<IActionResult> OnPostReopenAsync(WithCredit credit)
    {
        Question question = credit switch
        {
            WithCredit.SuspendItem => new(Phrase.Of("Take its payments back and suspend this fee?"), Phrase.Of("Suspend the fee")),
            WithCredit.PayOut => new(
                Phrase.Of("Has the club paid the credit back?"), Phrase.Of("Note as paid back"), Phrase.Of("The fee is then open again.")),
            _ => new(ReopeningQuestion, Phrase.Of("Let the credit pay it")),
        };
        return ConfirmAsync(question, Mark(ItemStatus.Unpaid, credit), BackToMember);
    }

    protected abstract ICommand<TItem> Mark(ItemStatus status, WithCredit withCredit);

    protected IActionResult BackToMember(TItem item) => Done($"/members/{item.MemberId}", Phrase.Of("Saved."));
}
