using Microsoft.AspNetCore.Mvc;
using Mila.Payments.Banking.Domain;
using Mila.Payments.Mandates.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.Mandates.Pages;

internal sealed class MandateModel(ClubClock clock) : MilaPage
{
    public override Permission Permission => PaymentPermissions.WriteMandates;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public MandateInput Input { get; set; } = new();

    public MemberMandate Mandate { get; private set; } = null!;

    public string MemberUrl => $"/members/{Id}?tab=payment";

    public async Task<IActionResult> OnGetFormAsync() => new DownloadResult(await AskAsync(new PrintMandateForm(Id)));

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new SaveMandate(Id, Input), MemberUrl, Phrase.Of("Saved."));

    public Task<IActionResult> OnPostActAsync(MandateAction act)
    {
        var command = new ActOnMandate(Id, act);
        Question? question = act switch
        {
            MandateAction.Revoke =>
                new(Phrase.Of("Revoke this mandate?"), Phrase.Of("Revoke"), Phrase.Of("No new debit run will use it, for any member.")),
            MandateAction.Remove => new(Phrase.Of("Remove the mandate from this member?"), Phrase.Of("Delete")),
            _ => null,
        };
        return question is null
            ? SubmitAsync(command, MemberUrl, Phrase.Of("Saved."))
            : ConfirmAsync(question with { IsDestructive = true }, command, MemberUrl, Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Mandate = await AskAsync(new GetMandate(Id));
        if (!IsFormPosted)
        {
            Input = Mandate.Data is { } data
                ? new(
                    Mandate.IsMasked ? data.Iban : BankNumbers.InGroups(data.Iban!),
                    data.Bic,
                    data.AccountHolder,
                    data.Reference,
                    data.SignedOn)
                : new(AccountHolder: Mandate.Member.Data.DisplayName, SignedOn: clock.Today);
        }
    }
}
