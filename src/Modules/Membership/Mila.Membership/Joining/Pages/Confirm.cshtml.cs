using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Joining.Application;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Joining.Pages;

/// <summary>Only the button confirms: a mail scanner that opens the link does not.</summary>
internal sealed class ConfirmModel : MilaPage
{
    public override Permission Permission => JoinPermissions.Apply;

    public bool IsConfirmed => Request.Query.ContainsKey("done");

    public Task<IActionResult> OnPostAsync([FromQuery] string? token) =>
        SubmitAsync(new ConfirmJoinRequest(token), _ => LocalRedirect("/join/confirm?done"));
}
