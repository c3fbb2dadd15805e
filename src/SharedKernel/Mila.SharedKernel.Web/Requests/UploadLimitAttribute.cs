using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Tables.Reading;

namespace Mila.SharedKernel.Web.Requests;

/// <summary>
/// Lets those who hold a permission, and nobody else, send a large file. On a page it runs before antiforgery reads the form.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public abstract class UploadLimitAttribute(Permission permission) : Attribute, IAuthorizationFilter, IOrderedFilter
{
    public int Order => 0;

    public void Raise(HttpContext context)
    {
        // With room for the form around the file.
        const long MaxBodyBytes = TableLimits.Bytes + WebKernel.MaxBodyBytes;

        var actor = context.RequestServices.GetRequiredService<ActorContext>().Current;
        if (!actor.May(permission))
        {
            throw new RuleViolationException(actor.Kind == ActorKind.Anonymous ? Error.Unauthenticated : Error.Forbidden);
        }

        if (context.Request.ContentLength > MaxBodyBytes)
        {
            throw new RuleViolationException(FileTooLarge);
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBodyBytes;
    }

    public static Error FileTooLarge { get; } =
        new(
            ErrorKind.TooLarge,
            "file_too_large",
            Phrase.Of("This file is larger than {0} MB. Split it into several.", TableLimits.Megabytes),
            "file");

    public void OnAuthorization(AuthorizationFilterContext context) => Raise(context.HttpContext);
}
