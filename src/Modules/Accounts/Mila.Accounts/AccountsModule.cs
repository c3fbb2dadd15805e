using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Api;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Web.Api;

namespace Mila.Accounts;

/// <summary>Who someone is: users, their passwords, sign-ins and API tokens.</summary>
public sealed class AccountsModule : IModule
{
    private const string CookieOrToken = "CookieOrToken";

    public void AddServices(IServiceCollection services)
    {
        services.AddModuleDatabase<AccountsDbContext>();

        // Identity's default is below what OWASP asks of PBKDF2 with SHA-512.
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 220_000);
        services.AddSingleton<IPasswordHasher<User>, PasswordHasher<User>>().AddSingleton<Passwords>();

        // The API ignores cookies, so it needs no antiforgery; pages ignore tokens.
        services.AddScoped<SignInCookieEvents>().ConfigureOptions<SignInCookie>();
        services.AddAuthentication(CookieOrToken)
            .AddCookie(SignInCookie.Scheme)
            .AddScheme<AuthenticationSchemeOptions, BearerTokenHandler>(BearerTokenHandler.SchemeName, null)
            .AddPolicyScheme(CookieOrToken, null, options =>
                options.ForwardDefaultSelector = context => context.IsApiCall() ? BearerTokenHandler.SchemeName : SignInCookie.Scheme);
    }
}
