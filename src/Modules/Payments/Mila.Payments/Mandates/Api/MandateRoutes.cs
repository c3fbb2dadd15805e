using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.Mandates.Application;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.Mandates.Api;

internal sealed class MandateRoutes : IApiRoutes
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
    }

    private static async Task<MandateData> ReadAsync(Guid id, ApiCall call) =>
        (await call.SendAsync(new GetMandate(id))).Data
        ?? throw new RuleViolationException(Error.NotFound(Phrase.Of("This member has no mandate.")));
}
