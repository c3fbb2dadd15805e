using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Tables.Reading;
using Mila.SharedKernel.Web;

namespace Mila.Membership.Pages.Import;

/// <summary>
/// Lets those who may import, and nobody else, send a body as large as a list. It runs before antiforgery reads the form.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class AcceptsUploadAttribute : Attribute, IAuthorizationFilter, IOrderedFilter
{
    // With room for the form around the file.
    private const long MaxBodyBytes = TableLimits.Bytes + WebKernel.MaxBodyBytes;

    public static Phrase TooLarge { get; } = Phrase.Of(
        "This file is larger than {0} MB. Split it, or remove pictures and sheets that you do not need.", TableLimits.Megabytes);

    public int Order => 0;

    public static void RaiseLimit(HttpContext context)
    {
        var actor = context.RequestServices.GetRequiredService<ActorContext>().Current;
        if (!actor.May(MemberPermissions.Import))
        {
            throw new RuleViolationException(actor.Kind == ActorKind.Anonymous ? Error.Unauthenticated : Error.Forbidden);
        }

        if (context.Request.ContentLength > MaxBodyBytes)
        {
            throw new RuleViolationException(new Error(ErrorKind.TooLarge, "file_too_large", TooLarge, "file"));
        }

        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBodyBytes;
    }

    public void OnAuthorization(AuthorizationFilterContext context) => RaiseLimit(context.HttpContext);
}
