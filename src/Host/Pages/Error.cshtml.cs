using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Host.Pages;

/// <summary>Not a <c>MilaPage</c>: it answers any method, and must render while the database is gone.</summary>
[IgnoreAntiforgeryToken]
internal sealed class ErrorModel(SettingsStore settings) : PageModel
{
    public Failure Failure { get; private set; } = null!;

    [NonHandler]
    public override async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        var status = HttpContext.Features.Get<IStatusCodeReExecuteFeature>()?.OriginalStatusCode ?? StatusCodes.Status404NotFound;
        Failure = HttpContext.Features.Get<Failure>() ?? Failure.Of(status);
        Response.StatusCode = Failure.Status;
        if (Failure.Status < StatusCodes.Status500InternalServerError)
        {
            await settings.EnsureLoadedAsync(HttpContext.RequestAborted);
        }

        await next();
    }
}
