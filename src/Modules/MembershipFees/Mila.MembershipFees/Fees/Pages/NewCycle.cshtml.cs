using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.FeeTypes.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class NewCycleModel : MemberFeePage
{
    [BindProperty]
    public DateOnly? CycleStart { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public string? Notes { get; set; }

    [BindProperty]
    public Guid? FeeId { get; set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = TypedAmount.ParseOptional(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new AddCycle(Id, new(CycleStart, amount.Value, Notes, FeeId)), MemberUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            CycleStart = Fee.Fee.NextDue;
        }
    }
}
