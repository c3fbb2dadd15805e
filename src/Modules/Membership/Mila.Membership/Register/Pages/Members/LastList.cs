using Microsoft.AspNetCore.Http;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Register.Pages.Members;

/// <summary>The list as the reader last saw it, so that the way back from a member, however long, ends there.</summary>
internal static class LastList
{
    private const string Cookie = "mila.list";
    private const int MaxLength = 2000;

    public static string UrlFrom(HttpRequest request) => ReturnUrl.LocalOr(request.Cookies[Cookie], "/members");

    public static void Remember(HttpResponse response, string url) => response.Cookies.Append(
        Cookie,
        url.Length > MaxLength ? "/members" : url,
        new() { Path = "/members", HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = response.HttpContext.Request.IsHttps });
}
