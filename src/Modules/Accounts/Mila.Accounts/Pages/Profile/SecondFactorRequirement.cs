using MediatR;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Domain;
using Mila.Accounts.Pages.Entrance;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Accounts.Pages.Profile;

/// <summary>
/// Leads staff who owe a second factor from every page to its setup. They can still sign in, so the rule locks no admin out.
/// </summary>
internal sealed class SecondFactorRequirement(ISender sender, ISettings settings) : IAsyncPageFilter
{
    public Task OnPageHandlerSelectionAsync(PageHandlerSelectedContext context) => Task.CompletedTask;

    public async Task OnPageHandlerExecutionAsync(PageHandlerExecutingContext context, PageHandlerExecutionDelegate next)
    {
        if (context.HandlerInstance is MilaPage page and not (SecondFactorsModel or ConfirmModel or EntrancePage)
            && SignInSettings.RequiresSecondFactorOf(page.Actor, settings)
            && !(await sender.Send(new GetUserDetails(page.Actor.UserId), context.HttpContext.RequestAborted)).Value.HasSecondFactor)
        {
            context.Result = new LocalRedirectResult(SecondFactorsModel.Path);
            return;
        }

        await next();
    }
}
