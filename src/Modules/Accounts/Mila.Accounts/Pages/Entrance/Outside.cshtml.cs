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
        ?? throw new RuleViolationException(Error.NotFound(Gate.WayIsOff.Message));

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
        Result<Arrival> arrival;
        using (actors.ActAsSystem())
        {
            // If the new address collides, the user keeps the old one.
            _ = await SendAsync(new TakeOverAddress(identity.Value));
            arrival = await SendAsync(arrive);
        }

        if (arrival.Failed)
        {
            return Refuse(arrival.Errors);
        }

        var destination = ReturnUrl.LocalOr(StepCookie.Destination.Read(HttpContext), "/");
        if (arrival.Value.Admission is { } admission)
        {
            return await EnterAsync(admission, destination);
        }

        StepCookie.UnlinkedIdentity.Set(HttpContext, arrival.Value.Unlinked!.Text);
        return LocalRedirect(WithDestination(ClaimModel.Path, destination));
    }
}
