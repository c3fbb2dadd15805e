using Microsoft.AspNetCore.Http;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Accounts.Infrastructure;

/// <summary>Where the running request comes from.</summary>
internal sealed class Client(IHttpContextAccessor web)
{
    /// <summary>Null for a command or a job.</summary>
    public string? Network => ClientNetwork.Of(web.HttpContext);
}
