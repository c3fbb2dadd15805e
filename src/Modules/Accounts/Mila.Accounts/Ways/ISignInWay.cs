using Microsoft.AspNetCore.Http;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Ways;

/// <summary>
/// A way to sign in somewhere else. A class that implements it gets its button and its two addresses,
/// and Mila does the rest: users, linking, the second factor and the cookie.
/// </summary>
internal interface ISignInWay : IExtension
{
    /// <summary>Its name in addresses, such as <c>github</c>.</summary>
    string Key { get; }

    /// <summary>Its name on the button; null while it is not set up.</summary>
    string? Label { get; }

    /// <summary>Whether someone whom Mila does not know becomes a user.</summary>
    bool CreatesUsers { get; }

    /// <returns>Where to send the browser, which is to come back to <paramref name="callback"/>.</returns>
    Task<Result<string>> DepartAsync(HttpContext context, Uri callback);

    /// <summary>Checks what the browser has brought back, including that this very browser departed.</summary>
    Task<Result<OutsideIdentity>> ArriveAsync(HttpContext context, Uri callback);
}
