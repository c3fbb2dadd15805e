using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.Tokens;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Profile;

internal sealed class TokensModel : MilaPage
{
    private const string IssuedKey = "issued token";

    public override Permission Permission => AccountPermissions.OwnUser;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public DateOnly? Expires { get; set; }

    [BindProperty]
    public bool IsReadOnly { get; set; }

    public string? Issued { get; private set; }

    public OwedProof Owed { get; private set; }

    public IReadOnlyList<ApiTokenRow> Tokens { get; private set; } = [];

    // Shown after a redirect, so that a reload issues no second token.
    public Task<IActionResult> OnPostAsync() => HttpContext.WithProofAsync(() =>
        SubmitAsync(new IssueApiToken(Actor.Name, Name, IsReadOnly, Expires), token =>
        {
            TempData[IssuedKey] = token.Text;
            return LocalRedirect(Request.Path);
        }));

    public Task<IActionResult> OnPostRevokeAsync(Guid id) =>
        HttpContext.WithProofAsync(() => SubmitAsync(new RevokeApiToken(id), Request.Path, Phrase.Of("The token is revoked.")));

    protected override async Task LoadAsync() =>
        (Issued, Owed, Tokens) = (TempData[IssuedKey] as string, await HttpContext.OwedProofAsync(), await AskAsync(new ListApiTokens()));
}
