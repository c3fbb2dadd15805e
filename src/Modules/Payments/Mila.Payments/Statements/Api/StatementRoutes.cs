using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Pages;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.Statements.Api;

internal sealed class StatementRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("/statements", async (HttpContext context, ApiCall call, [FromQuery(Name = "dry_run")] bool? dryRun) =>
        {
            new AcceptsStatementAttribute().Raise(context);
            using var file = new MemoryStream();
            await context.Request.Body.CopyToAsync(file, context.RequestAborted);
            return await call.SendAsync(new ImportStatement(file.ToArray(), dryRun == true));
        }).WithMetadata(new TakesFile());
    }
}
