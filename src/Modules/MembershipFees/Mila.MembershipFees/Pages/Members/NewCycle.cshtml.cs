using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Application.Cycles;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Pages.Members;

internal sealed class NewCycleModel : MemberFeePage
{
    [BindProperty]
    public DateOnly? CycleStart { get; set; }

    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public string? Notes { get; set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new AddCycle(Id, new(CycleStart, amount.Value, Notes)), MemberUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            (CycleStart, Amount) = (Fee.Account.NextDue, FormValues.Write(Fee.Type?.Amount));
        }
    }
}
