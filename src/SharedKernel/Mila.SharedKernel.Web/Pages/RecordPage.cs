using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>One form for a new record and an existing one, at a route such as <c>/groups/{id:recordOrNew}</c>.</summary>
public abstract class RecordPage : MilaPage
{
    /// <summary>Null for a new record.</summary>
    public Guid? Id => Guid.TryParse(RouteData.Values["id"] as string, out var id) ? id : null;
}

internal sealed class RecordOrNewConstraint : IRouteConstraint
{
    public bool Match(
        HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        values[routeKey]?.ToString() is { } id && (id == "new" || Guid.TryParse(id, out _));
}
