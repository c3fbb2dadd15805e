using System.Security.Claims;

namespace Mila.Accounts.Contracts;

/// <summary>What other modules know of a user.</summary>
public sealed record UserAccount(Guid Id, string Email, bool IsConfirmed, bool IsDisabled)
{
    /// <summary>Hand it to <c>HttpContext.SignInAsync</c> once the person has proved who they are.</summary>
    public ClaimsPrincipal ToPrincipal() =>
        new(new ClaimsIdentity([new(ClaimTypes.NameIdentifier, Id.ToString()), new(ClaimTypes.Name, Email)], "Mila"));
}
