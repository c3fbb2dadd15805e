using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.Extensions.DependencyInjection;
using Mila.Membership.Domain.Mailings;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web;

namespace Mila.Membership.Pages.Mailings;

/// <summary>Lets those who write mailings send a body as large as an attachment. It runs before antiforgery reads the form.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class AcceptsAttachmentAttribute : Attribute, IAuthorizationFilter, IOrderedFilter
{
    private const long MaxBodyBytes = MailingFile.MaxBytes + WebKernel.MaxBodyBytes;

    public int Order => 0;

    public void OnAuthorization(AuthorizationFilterContext context)
    {
        var http = context.HttpContext;
        if (http.RequestServices.GetRequiredService<ActorContext>().May(MailingPermissions.Manage))
        {
            http.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
                http.Request.ContentLength > MaxBodyBytes ? throw new RuleViolationException(MailingFile.TooMuch) : MaxBodyBytes;
        }
    }
}
