using Microsoft.AspNetCore.Mvc;
using Mila.Payments.DebitRuns.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Payments.DebitRuns.Pages;

internal sealed class RunModel : MilaPage
{
    public override Permission Permission => PaymentPermissions.ReadAll;

    [FromRoute]
    public Guid Id { get; set; }

    public RunSummary Summary { get; private set; } = null!;

    public Paged<NamedDebit> Debits { get; private set; } = null!;

    public IReadOnlyList<OutdatedDebit> Outdated { get; private set; } = [];

    public async Task<IActionResult> OnGetFileAsync() => new DownloadResult(await AskAsync(new GetDebitFile(Id)));

    public Task<IActionResult> OnGetLettersAsync() => SubmitAsync(new PrintPreNotifications(Id), letters => new DownloadResult(letters));

    public Task<IActionResult> OnPostNotifyAsync() =>
        ConfirmAsync(
            new(Phrase.Of("Tell the payers of this debit?"), Phrase.Of("Tell the payers")),
            new NotifyPayers(Id),
            $"/debits/{Id}",
            Phrase.Of("The debit is announced."));

    public Task<IActionResult> OnPostSettleAsync(RunAction act) => ConfirmAsync(
        act switch
        {
            RunAction.Collect => new(Phrase.Of("Has the bank credited this run?"), Phrase.Of("Book as collected")),
            RunAction.Reopen => new(Phrase.Of("Undo the booking of this run?"), Phrase.Of("Undo the booking")),
            _ => new(
                Phrase.Of("Cancel this run?"),
                Phrase.Of("Cancel the run"),
                Phrase.Of("Its fees are free again. If the file is at your bank already, have it deleted there too."))
            {
                IsDestructive = true,
            },
        },
        new SettleDebitRun(Id, act),
        $"/debits/{Id}",
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostBookAgainAsync(Guid debit) => ConfirmAsync(
        new(Phrase.Of("Book this debit as collected again?"), Phrase.Of("Book again")),
        new BookDebitAgain(debit),
        $"/debits/{Id}",
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostPassOnAsync(Guid debit) =>
        SubmitAsync(new PassOnBankCharge(debit), $"/debits/{Id}", Phrase.Of("The bank’s charge has been passed on."));

    protected override async Task LoadAsync()
    {
        (Summary, Debits) = await AskAsync(new GetDebitRun(Id, Request.Paging()));
        Outdated = await AskAsync(new ListOutdatedDebits(Id));
    }
}
