using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>One line that outlives a redirect.</summary>
public static class Notices
{
    private const string Key = "notice";

    public static string? TakeNotice(this ITempDataDictionary tempData) => tempData[Key] as string;

    internal static void SetNotice(this ITempDataDictionary tempData, HttpContext context, Phrase notice) =>
        tempData[Key] = context.RequestServices.GetRequiredService<Translator>()[notice];
}
