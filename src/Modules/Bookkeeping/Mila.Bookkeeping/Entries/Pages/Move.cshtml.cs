using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal sealed class MoveModel : BooksPage
{
    public override Permission Permission => BookPermissions.Write;

    [BindProperty]
    public MoveForm Input { get; set; } = new(null, null, null, null, null);

    public async Task<IActionResult> OnPostAsync()
    {
        var amount = Money.ParseSigned(Input.Amount);
        return amount.Failed
            ? Refuse(amount.Errors)
            : await ConfirmAsync(
                new(Phrase.Of("Enter this move?"), Phrase.Of("Enter it")),
                new MoveMoney(Input.FromId, Input.ToId, amount.Value, Input.Date, Input.Text),
                id => Done($"/books/entries/{id}", Phrase.Of("The move is saved.")));
    }

    protected override async Task LoadAsync()
    {
        await base.LoadAsync();
        if (!IsFormPosted && Books.Accounts is [var first, .., var last])
        {
            Input = new(last.Id, first.Id, null, Books.Calendar.Today, null);
        }
    }

    internal sealed record MoveForm(Guid? FromId, Guid? ToId, string? Amount, DateOnly? Date, string? Text);
}
