using Microsoft.AspNetCore.Mvc;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.MembershipFees.Fees.Pages;

/// <summary>A payment by a member, or by a contact who pays for members.</summary>
internal sealed class PaymentModel : MilaPage
{
    public override Permission Permission => FeePermissions.Write;

    [FromRoute]
    public Guid Id { get; set; }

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

    public PayerLedger Ledger { get; private set; } = null!;

    /// <summary>Those that the payment can be meant for: a payer's are the whole household's.</summary>
    public ItemRows Items { get; private set; } = null!;

    public string PersonUrl => Addressee.UrlOf(Id, Ledger.Person(Id).IsContact);

    public async Task<IActionResult> OnPostAsync()
    {
        await ReadLedgerAsync();
        var amount = Money.Parse(Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await SubmitAsync(new RecordPayment(Id, new(amount.Value, PaidOn, Method, Note, CycleId)), PersonUrl, Phrase.Of("Saved."));
    }

    public async Task<IActionResult> OnPostReverseAsync(Guid receipt)
    {
        await ReadLedgerAsync();
        var question = new Question(
            Phrase.Of("Take this payment back?"), Phrase.Of("Take back"), Phrase.Of(
                "What it paid is open again. Both stay in the history."))
        {
            IsDestructive = true,
            BackUrl = PersonUrl,
        };
        return await ConfirmAsync(question, new ReversePayment(Id, receipt), PersonUrl, Phrase.Of("Saved."));
    }

    public async Task<IActionResult> OnPostPayOutAsync()
    {
        await ReadLedgerAsync();
        var question = new Question(Phrase.Of("Has the club paid the credit back?"), Phrase.Of("Note as paid back"));
        return await ConfirmAsync(question, new PayOutCredit(Id), PersonUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        await ReadLedgerAsync();
        if (!IsFormPosted)
        {
            var open = Items.Items.FirstOrDefault(item => item.Id == CycleId)?.Outstanding
                ?? Items.Items.Where(item => item.IsOpen).Sum(item => item.Outstanding);
            Amount = open > 0 ? FormValues.Write(open) : null;
            PaidOn = Items.Today;
        }
    }

    private async Task ReadLedgerAsync()
    {
        var view = await AskAsync(new GetLedger(Id));
        Ledger = view.Ledger;
        Items = PaymentRows.For(view, Id).Names;
    }
}
