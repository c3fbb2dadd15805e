using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.Application.Mandates;
using Mila.Payments.Application.Statements;
using Mila.Payments.Domain;
using Mila.Payments.Pages.Statements;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.Api;

internal sealed class PaymentRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        var mandate = api.MapGroup("/members/{id:guid}/mandate").TaggedBy(ReadAsync);
        mandate.MapGet("", ReadAsync);
        mandate.MapPut("", async (Guid id, MandateInput input, ApiCall call) =>
        {
            await call.SendAsync(new SaveMandate(id, input));
            return await ReadAsync(id, call);
        });
        mandate.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new ActOnMandate(id, MandateAction.Remove)));
        mandate.MapPost("/revoke", (Guid id, ApiCall call) => call.DoAsync(new ActOnMandate(id, MandateAction.Revoke)));

        api.MapPost("/statements", async (HttpContext context, ApiCall call, [FromQuery(Name = "dry_run")] bool? dryRun) =>
        {
            new AcceptsStatementAttribute().Raise(context);
            using var file = new MemoryStream();
            await context.Request.Body.CopyToAsync(file, context.RequestAborted);
            return await call.SendAsync(new ImportStatement(file.ToArray(), dryRun == true));
        }).WithMetadata(new TakesFile());
    }

    private static async Task<MandateData> ReadAsync(Guid id, ApiCall call) =>
        (await call.SendAsync(new GetMandate(id))).Data
        ?? throw new RuleViolationException(Error.NotFound(Phrase.Of("This member has no mandate.")));
}
