using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Tokens;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Profile;

internal sealed class TokensModel : MilaPage
{
    public override Permission Permission => AccountPermissions.OwnUser;

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public DateOnly? Expires { get; set; }

    [BindProperty]
    public bool IsReadOnly { get; set; }

    public SecretToken? Issued { get; private set; }

    public IReadOnlyList<ApiTokenRow> Tokens { get; private set; } = [];

    public Task<IActionResult> OnPostAsync() => SubmitAsync(new IssueApiToken(Actor.Name, Name, IsReadOnly, Expires), token =>
    {
        Issued = token;
        return Page();
    });

    public Task<IActionResult> OnPostRevokeAsync(Guid id) =>
        SubmitAsync(new RevokeApiToken(id), Request.Path, Phrase.Of("The token is revoked."));

    protected override async Task LoadAsync() => Tokens = await AskAsync(new ListApiTokens());
}
