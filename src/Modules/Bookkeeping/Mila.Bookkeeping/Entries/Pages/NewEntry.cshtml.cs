using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class NewEntryModel : EntryFormPage
{
    public override Permission Permission => BookPermissions.Write;

    protected override async Task<IActionResult> SaveAsync()
    {
        var amount = Input.ReadAmount();
        var parts = amount.Then(Input.ReadParts);
        if (parts.Failed)
        {
            return Refuse(parts.Errors);
        }

        var input = new EntryInput
        {
            Date = Input.Date,
            Amount = amount.Value,
            AccountId = Input.AccountId,
            Party = Input.Party,
            Text = Input.Text,
            Parts = parts.Value,
        };
        return await ConfirmAsync(
            new(Phrase.Of("Enter it all the same?"), Phrase.Of("Enter it")),
            new AddEntry(input),
            id => Done($"/books/entries/{id}", Phrase.Of("The entry is saved.")));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted)
        {
            var box = Books.Accounts.FirstOrDefault(account => account.Kind == AccountKind.Cash);
            Input = new() { IsExpense = true, Date = Books.Calendar.Today, AccountId = box?.Id, Parts = [new()] };
        }
    }
}
