using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Mila.Accounts.Api;
using Mila.Accounts.Application;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.Accounts.Pages.Profile;
using Mila.Accounts.Pages.Users;
using Mila.Accounts.Ways;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Web.Api;

namespace Mila.Accounts;

/// <summary>Who someone is: users, their credentials, sign-ins and API tokens.</summary>
public sealed class AccountsModule : IModule
{
    private const string CookieOrToken = "CookieOrToken";

    public void AddServices(IServiceCollection services)
    {
        services.AddModuleDatabase<AccountsDbContext>().AddHttpContextAccessor().AddSingleton<Client>();
        services.AddScoped<Addresses>().AddScoped<Tickets>().AddScoped<Throttle>().AddScoped<Credentials>().AddScoped<SignInGuard>();
        services.AddScoped<PasswordCheck>().AddScoped<AccountMails>().AddScoped<MailAllowance>();
        services.AddScoped<UserLockouts>().AddScoped<UserStandings>().AddScoped<GroupsClaimMemory>().AddScoped<CarriedPassword>();
        services.Configure<MvcOptions>(options => options.Filters.Add<SecondFactorRequirement>());

        // Identity's default is below what OWASP asks of PBKDF2 with SHA-512.
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 220_000);
        services.AddSingleton<IPasswordHasher<User>, PasswordHasher<User>>().AddSingleton<Passwords>();

        services.AddScoped<OneTimeCodes>().AddScoped<WebAuthn>().AddIdentityCore<User>().AddUserStore<PasskeyStore>();

        services.AddScoped<SignInWays>().AddScoped<Handshake>().AddScoped<OpenIdDiscovery>().AddScoped<OpenIdClient>();
        services.AddHttpClient(Handshake.HttpClientName, client =>
        {
            client.Timeout = TimeSpan.FromSeconds(15);
            client.MaxResponseContentBufferSize = 1024 * 1024;
            client.DefaultRequestHeaders.UserAgent.ParseAdd("Mila");
            client.DefaultRequestHeaders.Accept.ParseAdd("application/json");
        });

        // The API ignores cookies, so it needs no antiforgery; pages ignore tokens.
        services.AddScoped<SignInCookieEvents>().ConfigureOptions<SignInCookie>();
        services.AddAuthentication(CookieOrToken)
            .AddCookie(SignInCookie.Scheme)
            .AddScheme<AuthenticationSchemeOptions, BearerTokenHandler>(BearerTokenHandler.SchemeName, null)
            .AddPolicyScheme(CookieOrToken, null, options =>
                options.ForwardDefaultSelector = context => context.IsApiCall() ? BearerTokenHandler.SchemeName : SignInCookie.Scheme);
    }
}
