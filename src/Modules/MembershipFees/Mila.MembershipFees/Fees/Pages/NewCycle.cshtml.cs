using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application.Cycles;

namespace Mila.MembershipFees.Fees.Pages;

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
        var amount = TypedText.Line(Amount) is null ? Result.Of<decimal?>(null) : Money.Parse(Amount).Map(typed => (decimal?)typed);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new AddCycle(Id, new(CycleStart, amount.Value, Notes)), MemberUrl, Phrase.Of("Saved."));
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
