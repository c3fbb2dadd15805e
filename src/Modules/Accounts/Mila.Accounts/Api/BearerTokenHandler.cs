using System.Net.Http.Headers;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Api;

/// <summary>Finds the user behind <c>Authorization: Bearer</c>.</summary>
internal sealed class BearerTokenHandler(
    AccountsDbContext database, IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logging, UrlEncoder encoder)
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

        var (hash, now) = (SecretToken.HashOf(header.Parameter), TimeProvider.GetUtcNow());
        var found = await (
            from token in database.ApiTokens.AsNoTracking()
            join user in database.Users on token.UserId equals user.Id
            where token.TokenHash == hash && (token.ExpiresAt == null || now < token.ExpiresAt) && !user.IsDisabled
            select new { User = user, token.IsReadOnly }).SingleOrDefaultAsync(Context.RequestAborted);
        if (found is { IsReadOnly: true } && !HttpMethods.IsGet(Request.Method))
        {
            throw new RuleViolationException(new Error(ErrorKind.Forbidden, "read_only_token", Phrase.Of("This token can only read.")));
        }

        return found is null
            ? AuthenticateResult.Fail("The token is unknown.")
            : AuthenticateResult.Success(new(found.User.ToAccount().ToPrincipal(), SchemeName));
    }
}
