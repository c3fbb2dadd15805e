using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Infrastructure;
using Mila.Accounts.Ways;

namespace Mila.Accounts.Pages.Profile;

internal sealed class PasswordModel(SignInWays ways) : ProfilePage
{
    public IReadOnlyList<ISignInWay> Ways => ways.Offered;

    public async Task<IActionResult> OnPostAsync(string? currentPassword, string? password, string? repeatedPassword)
    {
        // A first password has no current one to ask for, and would itself pass as proof afterwards.
        if (!(await AskAsync(new GetUserDetails(Actor.UserId))).HasPassword && await HttpContext.OwedProofAsync() != OwedProof.None)
        {
            return Proof.Ask(Request.Path);
        }

        return await SubmitAsync(
            new ChangePassword(currentPassword, new(password, repeatedPassword), await SignInCookie.TokenHashOfAsync(HttpContext)),
            isChanged => isChanged
                ? Done(Request.Path, Phrase.Of("Your password is changed, and your other sign-ins have ended."))
                : Refuse(Error.Invalid("current_password", "wrong_credentials", Phrase.Of("The password is wrong."))));
    }

    public Task<IActionResult> OnPostUnlinkAsync(Guid id) => SubmitAsync(new UnlinkIdentity(id), Request.Path, Phrase.Of("Saved."));
}
