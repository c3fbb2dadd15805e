using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class OneAccountModel : AccountPage
{
    [FromRoute]
    public Guid Id { get; set; }

    public Task<IActionResult> OnPostAsync() => SaveAsync(Id);

    public Task<IActionResult> OnPostDeleteAsync() => ConfirmAsync(
        new(Phrase.Of("Delete this account?"), Phrase.Of("Delete")) { IsDestructive = true },
        new DeleteAccount(Id),
        "/books/accounts",
        Phrase.Of("The account is deleted."));

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        Account = Books.Accounts.FirstOrDefault(account => account.Id == Id) ?? throw new RuleViolationException(Account.NotFound);
        if (!IsFormPosted)
        {
            Input = new(Account.Kind, Account.OwnName, Account.Iban, FormValues.Write(Account.Details.OpeningBalance), Account.Number);
        }
    }
}
