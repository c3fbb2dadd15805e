using Microsoft.AspNetCore.Mvc;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;

namespace Mila.Bookkeeping.Entries.Pages;

internal abstract class AccountPage : BooksPage
{
    public override Permission Permission => BookPermissions.Write;

    [BindProperty]
    public AccountForm Input { get; set; } = new(AccountKind.Cash, null, null, null, null);

    /// <summary>Null for a new one.</summary>
    public Account? Account { get; protected set; }

    protected async Task<IActionResult> SaveAsync(Guid? id)
    {
        var opening = TypedText.Line(Input.OpeningBalance) is { } typed ? Money.ParseSigned(typed, "opening_balance") : null;
        if (opening is { Failed: true })
        {
            return Refuse(opening.Errors);
        }

        var input = new AccountInput
        {
            Kind = Input.Kind,
            Name = Input.Name,
            Iban = Input.Iban,
            OpeningBalance = opening?.Value,
            Number = TypedText.Line(Input.Number),
        };
        var save = new SaveAccount(id, input) { FollowsStatements = opening is null };
        return await SubmitAsync(save, "/books/accounts", Phrase.Of("The account is saved."));
    }

    internal sealed record AccountForm(AccountKind Kind, string? Name, string? Iban, string? OpeningBalance, string? Number);
}
