using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Ledger.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

internal sealed class PaymentModel : MemberFeePage
{
    [BindProperty]
    public string? Amount { get; set; }

    [BindProperty]
    public DateOnly? PaidOn { get; set; }

    [BindProperty]
    public PaymentMethod Method { get; set; }

    [BindProperty]
    public string? Note { get; set; }

    [BindProperty(SupportsGet = true)]
    public Guid? CycleId { get; set; }

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.Parse(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new RecordPayment(Id, new(amount.Value, PaidOn, Method, Note, CycleId)), MemberUrl, Phrase.Of("Saved."));
    }

    public Task<IActionResult> OnPostReverseAsync(Guid receipt) =>
        ConfirmAsync(
            new(
                Phrase.Of("Take this payment back?"),
                Phrase.Of("Take back"),
                Phrase.Of("What it paid is open again. Both stay in the history."))
            {
                IsDestructive = true,
                BackUrl = MemberUrl,
            },
        new ReversePayment(Id, receipt),
        MemberUrl,
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostPayOutAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Has the club paid the credit back?"), Phrase.Of("Note as paid back")),
            new PayOutCredit(Id),
            MemberUrl,
            Phrase.Of("Saved."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            var open = Fee.Cycles.FirstOrDefault(cycle => cycle.Id == CycleId)?.Outstanding ?? Fee.Open;
            (Amount, PaidOn) = (open > 0 ? FormValues.Write(open) : null, Fee.Today);
        }
    }
}
