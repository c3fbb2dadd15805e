using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Profile;

internal sealed class SignInsModel : MilaPage
{
    public override Permission Permission => AccountPermissions.OwnUser;

    public IReadOnlyList<SignInRow> SignIns { get; private set; } = [];

    public Task<IActionResult> OnPostAsync(Guid? id) => id is null
        ? SubmitAsync(new EndOwnSignIns(null), "/sign-in", Phrase.Of("You are signed out everywhere."))
        : SubmitAsync(new EndOwnSignIns(id), Request.Path, Phrase.Of("That sign-in has ended."));

    protected override async Task LoadAsync() =>
        SignIns = await AskAsync(new ListSignIns(await SignInCookie.TokenHashOfAsync(HttpContext)));
}
