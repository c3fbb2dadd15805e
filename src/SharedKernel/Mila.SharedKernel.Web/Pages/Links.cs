using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace Mila.SharedKernel.Web.Pages;

public static class Links
{
    /// <summary>The page that the pager's link asks for; the first if that is no page.</summary>
    public static Paging Paging(this HttpRequest request) => new(int.TryParse(request.Query["page"], out var page) && page > 0 ? page : 1);

    /// <summary>Whether a page's main form was sent, and not one of its named handlers.</summary>
    internal static bool IsMainFormPosted(this HttpRequest request) =>
        HttpMethods.IsPost(request.Method) && !request.Query.ContainsKey("handler");

    /// <summary>This request's address with some parameters replaced; null removes one.</summary>
    public static string UrlWith(this HttpRequest request, params (string Name, object? Value)[] changes)
    {
        var query = new QueryBuilder(request.Query.Where(pair => pair.Key != "handler" && changes.All(change => change.Name != pair.Key)));
        foreach (var (name, value) in changes.Where(change => change.Value is not null))
        {
            query.Add(name, FormValues.Write(value)!);
        }

        return request.Path + query.ToQueryString();
    }
}
