using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Register.Pages.Members;

/// <summary>
/// The list from which a member was opened, so that the way back, however long, ends there. A cookie knows no tabs, so there is one for
/// each member; last-list.js also tells two tabs with the same member apart.
/// </summary>
internal static class LastList
{
    public const string Input = "list_url";

    private const string Members = "/members";
    private const string Cookie = "mila.opened_from";
    private const int MaxLength = 2000;

    public static string UrlFrom(HttpRequest request) =>
        IfList(request.HasFormContentType ? request.Form[Input].ToString() : null)
        ?? ReferringList(request)
        ?? IfList(request.Cookies[Cookie])
        ?? Members;

    public static void Remember(HttpContext context, Guid memberId)
    {
        var url = UrlFrom(context.Request);
        if (url.Length <= MaxLength && url != (context.Request.Cookies[Cookie] ?? Members))
        {
            context.Response.Cookies.Append(Cookie, url, new()
            {
                Path = $"{Members}/{memberId}",
                MaxAge = TimeSpan.FromHours(2),
                HttpOnly = true,
                SameSite = SameSiteMode.Lax,
                Secure = context.Request.IsHttps,
            });
        }
    }

    // After a refused form, the list's address names that form's handler.
    private static string? ReferringList(HttpRequest request) =>
        Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var referrer) && referrer.AbsolutePath == Members
            ? IfList(Members + QueryString.Create(QueryHelpers.ParseQuery(referrer.Query).Where(each => each.Key != "handler")))
            : null;

    private static string? IfList(string? url) => url?.Split('?')[0] == Members ? ReturnUrl.LocalOr(url, Members) : null;
}
