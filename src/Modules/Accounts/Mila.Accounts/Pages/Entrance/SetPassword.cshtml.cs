using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Links;

namespace Mila.Accounts.Pages.Entrance;

internal sealed class SetPasswordModel() : LinkPage(ChoosePassword.Purposes)
{
    public async Task<IActionResult> OnPostAsync(string? password, string? repeatedPassword) =>
        await SendAsync(new ChoosePassword(Token, new(password, repeatedPassword))) switch
        {
            { Failed: true } refused => Refuse(refused.Errors),
            { Value: { } progress } => await EnterAsync(progress, Destination),
            _ => Done("/sign-in", Phrase.Of("Your user is ready. Please sign in.")),
        };
}
