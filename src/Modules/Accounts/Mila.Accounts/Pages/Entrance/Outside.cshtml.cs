using Microsoft.AspNetCore.Mvc;
using Mila.Accounts.Application.Identities;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Ways;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Pages.Entrance;

/// <summary>The way to a provider and back. The page itself is seen only if something went wrong.</summary>
internal sealed class OutsideModel(SignInWays ways, ActorContext actors) : EntrancePage
{
    public ISignInWay Way => ways.Offered.FirstOrDefault(way => way.Key == RouteData.Values["key"] as string)
        ?? throw new RuleViolationException(Error.NotFound(SignInGuard.WayIsOff.Message));

    public async Task<IActionResult> OnGetAsync()
    {
        var departure = await Way.DepartAsync(HttpContext, ways.CallbackOf(Way.Key));
        StepCookie.Destination.Set(HttpContext, Destination);
        return departure.Failed ? Refuse(departure.Errors) : Redirect(departure.Value);
    }

    public async Task<IActionResult> OnGetCallbackAsync()
    {
        var identity = await Way.ArriveAsync(HttpContext, ways.CallbackOf(Way.Key));
        if (identity.Failed)
        {
            return Refuse(identity.Errors);
        }

        var arrive = new ArriveFromOutside(Way.Label!, identity.Value, Way.CreatesUsers, Actor.UserId);
        Result<OutsideSignIn> outside;
        using (actors.ActAsSystem())
        {
            if (await AskAsync(new HasAddressToTakeOver(identity.Value)))
            {
                // If the new address collides, the user keeps the old one.
                _ = await SendAsync(new TakeOverAddress(identity.Value));
            }

            outside = await SendAsync(arrive);
        }

        if (outside.Failed)
        {
            return Refuse(outside.Errors);
        }

        var destination = ReturnUrl.LocalOr(StepCookie.Destination.Read(HttpContext), "/");
        if (outside.Value.SignInProgress is { } progress)
        {
            return await EnterAsync(progress, destination);
        }

        StepCookie.UnlinkedIdentity.Set(HttpContext, outside.Value.Unlinked!.Text);
        return LocalRedirect(WithDestination(ClaimModel.Path, destination));
    }
}
