using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>
/// Lets those who hold a permission, and nobody else, send a large file. On a page it runs before antiforgery reads the form.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public abstract class UploadLimitAttribute(Permission permission, long maxFileBytes, Error tooLarge)
    : Attribute, IAuthorizationFilter, IOrderedFilter
{
    public int Order => 0;

    // More people may open a page than may upload on it.
    public void OnAuthorization(AuthorizationFilterContext context)
    {
        if (HttpMethods.IsPost(context.HttpContext.Request.Method))
        {
            Raise(context.HttpContext);
        }
    }

    public void Raise(HttpContext context)
    {
        context.RequestServices.GetRequiredService<ActorContext>().Current.Demand(permission);

        // With room for the form around the file.
        var maxBodyBytes = maxFileBytes + WebKernel.MaxBodyBytes;
        if (context.Request.ContentLength > maxBodyBytes)
        {
            throw new RuleViolationException(tooLarge);
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = maxBodyBytes;
    }
}
