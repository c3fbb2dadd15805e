using Microsoft.AspNetCore.Http.HttpResults;

namespace Mila.SharedKernel.Web.Requests;

public static class ReturnUrl
{
    /// <summary>An address from a request, if it stays on this site and fits into a header.</summary>
    public static string LocalOr(string? url, string fallback) =>
        url is ['/', ..] && RedirectHttpResult.IsLocalUrl(url) && !url.AsSpan().ContainsAnyExceptInRange('!', '~') ? url : fallback;
}
