using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Net.Http.Headers;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>Sends a <see cref="Download"/> from a page or an API route.</summary>
public sealed class DownloadResult(Download download) : IActionResult, IResult
{
    public Task ExecuteResultAsync(ActionContext context) => ExecuteAsync(context.HttpContext);

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(download.FileName);
        httpContext.Response.Headers.ContentDisposition = disposition.ToString();
        httpContext.Response.ContentType = download.ContentType;
        return download.WriteAsync(httpContext.Response.Body, httpContext.RequestAborted);
    }
}
