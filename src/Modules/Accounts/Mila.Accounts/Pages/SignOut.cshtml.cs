using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Mila.Accounts.Pages;

/// <summary>
/// Not a <c>MilaPage</c>: a user without any permission can still leave. It checks the form's token itself,
/// since one whose sign-in has already ended should get the sign-in page and no error.
/// </summary>
[IgnoreAntiforgeryToken]
internal sealed class SignOutModel(IAntiforgery antiforgery) : PageModel
{
    [NonHandler]
    public override void OnPageHandlerExecuting(PageHandlerExecutingContext context) =>
        context.Result = context.HandlerMethod is null ? LocalRedirect("/") : null;

    public async Task<IActionResult> OnPostAsync()
    {
        if (User.Identity is { IsAuthenticated: true })
        {
            if (!await antiforgery.IsRequestValidAsync(HttpContext))
            {
                return BadRequest();
            }

            await HttpContext.SignOutAsync();
        }

        return LocalRedirect("/sign-in");
    }
}
