using Microsoft.AspNetCore.Http;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>Carries a value from one step of signing in to the next, in this browser only.</summary>
internal sealed class StepCookie(string name)
{
    public static StepCookie SecondStep { get; } = new("mila.second-step");

    public static StepCookie UnlinkedIdentity { get; } = new("mila.identity");

    public static StepCookie Destination { get; } = new("mila.destination");

    public string? Read(HttpContext context) => context.Request.Cookies[name];

    public void Set(HttpContext context, string value) => context.Response.Cookies.Append(name, value, OptionsFor(context));

    public void Clear(HttpContext context)
    {
        if (Read(context) is not null)
        {
            context.Response.Cookies.Delete(name, OptionsFor(context));
        }
    }

    private static CookieOptions OptionsFor(HttpContext context) =>
        new() { Path = "/sign-in", HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = context.Request.IsHttps };
}
