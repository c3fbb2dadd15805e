using System.Globalization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>The language that the reader chose, else the first of their browser's that Mila speaks, else English.</summary>
public static class ReaderLanguage
{
    private const string Cookie = "mila.language";

    /// <param name="language">Null follows the browser again.</param>
    public static void Remember(HttpContext context, CultureInfo? language) => context.Response.Cookies.Append(
        Cookie,
        language?.Name ?? "",
        new() { MaxAge = TimeSpan.FromDays(365), HttpOnly = true, SameSite = SameSiteMode.Lax, Secure = context.Request.IsHttps });

    internal static async Task ApplyAsync(HttpContext context, RequestDelegate next)
    {
        var accepted = context.Request.GetTypedHeaders().AcceptLanguage.OrderByDescending(range => range.Quality ?? 1);
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = Find(context.Request.Cookies[Cookie])
            ?? accepted.Select(range => Find(range.Value.Value)).FirstOrDefault(language => language is not null)
            ?? Languages.English;
        await next(context);
    }

    internal static RedirectHttpResult Choose(HttpContext context, string language, [FromQuery(Name = "return_url")] string? returnUrl)
    {
        Remember(context, Find(language) ?? Languages.English);
        return TypedResults.LocalRedirect(ReturnUrl.LocalOr(returnUrl, "/"));
    }

    private static CultureInfo? Find(string? tag) =>
        Languages.All.FirstOrDefault(language => string.Equals(language.Name, tag?.Split('-')[0], StringComparison.OrdinalIgnoreCase));
}
