using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounts.Infrastructure;

internal sealed class SignInCookie(BaseUrl baseUrl) : IConfigureNamedOptions<CookieAuthenticationOptions>
{
    public const string Scheme = "SignIn";
    public const string TokenItem = "token";

    public static string TokenHashIn(AuthenticationProperties? properties) => SecretToken.HashOf(properties?.GetString(TokenItem));

    /// <summary>Names the stored sign-in that this request runs under.</summary>
    public static async Task<string> TokenHashOfAsync(HttpContext context) =>
        TokenHashIn((await context.AuthenticateAsync(Scheme)).Properties);

    public void Configure(CookieAuthenticationOptions options) => Configure(Options.DefaultName, options);

    public void Configure(string? name, CookieAuthenticationOptions options)
    {
        if (name != Scheme)
        {
            return;
        }

        options.EventsType = typeof(SignInCookieEvents);
        options.SlidingExpiration = false;
        options.Cookie.Name = "mila.sign-in";

        // Behind a proxy that ends TLS, the request itself looks like plain HTTP.
        options.Cookie.SecurePolicy = baseUrl.Value.Scheme == "https" ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;
    }
}
