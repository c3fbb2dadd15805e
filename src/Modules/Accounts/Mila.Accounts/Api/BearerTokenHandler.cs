using System.Net.Http.Headers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Api;

/// <summary>Finds the user behind <c>Authorization: Bearer</c>.</summary>
internal sealed class BearerTokenHandler(
    AccountsDbContext db, IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logging, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logging, encoder)
{
    public const string SchemeName = "Bearer";

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (!AuthenticationHeaderValue.TryParse(Request.Headers.Authorization, out var header)
            || !header.Scheme.Equals(SchemeName, StringComparison.OrdinalIgnoreCase))
        {
            return AuthenticateResult.NoResult();
        }

        var hash = SecretToken.HashOf(header.Parameter);
        var account = await db.Users
            .Where(user => db.ApiTokens.Any(token => token.UserId == user.Id && token.TokenHash == hash))
            .AsAccounts()
            .SingleOrDefaultAsync(Context.RequestAborted);
        return account is null
            ? AuthenticateResult.Fail("The token is unknown.")
            : AuthenticateResult.Success(new(account.ToPrincipal(), SchemeName));
    }
}
