using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounts.Infrastructure;

internal sealed class SignInCookie(BaseUrl baseUrl) : IConfigureNamedOptions<CookieAuthenticationOptions>
{
    public const string Scheme = "SignIn";

    public void Configure(CookieAuthenticationOptions options) => Configure(Options.DefaultName, options);

    public void Configure(string? name, CookieAuthenticationOptions options)
    {
        if (name != Scheme)
        {
            return;
        }

        options.EventsType = typeof(SignInCookieEvents);
        options.ExpireTimeSpan = SignIn.Lifetime;
        options.SlidingExpiration = false;
        options.Cookie.Name = "mila.sign-in";

        // Unlike Expires, Max-Age does not need the browser's clock to agree with the server's.
        options.Cookie.MaxAge = SignIn.Lifetime;

        // Behind a proxy that ends TLS, the request itself looks like plain HTTP.
        options.Cookie.SecurePolicy = baseUrl.Value.Scheme == "https" ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;
    }
}
