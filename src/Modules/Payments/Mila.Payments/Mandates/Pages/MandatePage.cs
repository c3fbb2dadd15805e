using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Banking.Pages;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Mandates.Pages;

/// <summary>The mandate of a member or of a contact.</summary>
internal abstract class MandatePage(ClubClock clock, bool ofContact) : MilaPage
{
    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public MandateInput Input { get; set; } = new();

    public MemberMandate Mandate { get; private set; } = null!;

    public bool ShowsAddress => (Input.HolderAddress ?? new()) != new BankAddress()
        || (BankNumbers.Compact(Input.Iban) is [_, _, ..] iban && BankNumbers.IsOutsideEea(iban));

    public string BackUrl => PayerLinks.PaymentUrl(Id, ofContact);

    public async Task<IActionResult> OnGetFormAsync() => new DownloadResult(await AskAsync(new PrintMandateForm(Id, ofContact)));

    public Task<IActionResult> OnPostAsync() => ConfirmAsync(
        new(Phrase.Of("Save this mandate?"), Phrase.Of("Save")), new SaveMandate(Id, Input, ofContact), BackUrl, Phrase.Of("Saved."));

    public Task<IActionResult> OnPostWayAsync(PaymentWay way) => ConfirmAsync(
        new(Phrase.Of("Change the way of paying?"), Phrase.Of("Save")),
        new SetPaymentWay(Id, way, ofContact),
        BackUrl,
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostActAsync(MandateAction act)
    {
        var command = new ActOnMandate(Id, act, ofContact);
        Question? question = act switch
        {
            MandateAction.Revoke =>
                new(Phrase.Of("Revoke this mandate?"), Phrase.Of("Revoke"), Phrase.Of("No new debit run will use it, for any member.")),
            MandateAction.Remove when ofContact => new(Phrase.Of("Remove the mandate from this contact?"), Phrase.Of("Delete")),
            MandateAction.Remove => new(Phrase.Of("Remove the mandate from this member?"), Phrase.Of("Delete")),
            _ => null,
        };
        return question is null
            ? SubmitAsync(command, BackUrl, Phrase.Of("Saved."))
            : ConfirmAsync(question with { IsDestructive = true }, command, BackUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Mandate = await AskAsync(new GetMandate(Id, ofContact));
        if (!IsFormPosted)
        {
            Input = Mandate.Data is { } data
                ? new(
                    Mandate.IsMasked ? data.Iban : BankNumbers.InGroups(data.Iban!),
                    data.Bic,
                    data.AccountHolder,
                    data.Reference,
                    data.SignedOn,
                    data.HolderAddress)
                : new(SignedOn: clock.Today);
        }
    }
}
