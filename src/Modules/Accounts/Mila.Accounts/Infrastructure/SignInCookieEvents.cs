using System.Security.Claims;
using MediatR;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Infrastructure;

/// <summary>Ties the cookie to a stored sign-in: it counts only while that does, and names the user as they are now.</summary>
internal sealed class SignInCookieEvents(AccountsDbContext database, ISender sender, ActorContext actors, TimeProvider clock)
    : CookieAuthenticationEvents
{
    public override async Task SigningIn(CookieSigningInContext context)
    {
        var userId = Guid.Parse(context.Principal!.FindFirstValue(ClaimTypes.NameIdentifier)!);
        using var asSystem = actors.ActAsSystem();
        var start = new StartSignIn(userId, context.Request.Headers.UserAgent.ToString());
        var (token, lifetime) = (await sender.Send(start, context.HttpContext.RequestAborted)).Value;
        context.Properties.SetString(SignInCookie.TokenItem, token.Text);
        context.Properties.ExpiresUtc = clock.GetUtcNow() + lifetime;

        // Unlike Expires, Max-Age does not need the browser's clock to agree with the server's.
        context.CookieOptions.MaxAge = lifetime;
    }

    // Not a request through the pipeline: that needs the actor, whom this is about to find.
    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        var (hash, now) = (SignInCookie.TokenHashIn(context.Properties), clock.GetUtcNow());
        var account = await database.Users
            .Where(user => database.SignIns.Any(signIn => signIn.UserId == user.Id && signIn.TokenHash == hash && now < signIn.ExpiresAt))
            .Where(user => !user.IsDisabled)
            .AsAccounts()
            .SingleOrDefaultAsync(context.HttpContext.RequestAborted);
        context.Principal = account?.ToPrincipal();
    }

    public override async Task SigningOut(CookieSigningOutContext context)
    {
        if (await context.HttpContext.AuthenticateAsync(SignInCookie.Scheme) is { Succeeded: true } signedIn)
        {
            using var asSystem = actors.ActAsSystem();
            (await sender.Send(new EndSignIn(SignInCookie.TokenHashIn(signedIn.Properties)), CancellationToken.None)).ThrowIfFailed();
        }
    }

    // The framework's own redirect is absolute, and so would trust the Host header.
    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context)
    {
        string asked = context.Request.Path + context.Request.QueryString;
        var canReturn = HttpMethods.IsGet(context.Request.Method) && asked != "/";
        context.Response.Redirect(canReturn ? $"/sign-in?return_url={Uri.EscapeDataString(asked)}" : "/sign-in");
        return Task.CompletedTask;
    }
}
