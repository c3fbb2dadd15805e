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
        Map(api.MapGroup("/members/{id:guid}/mandate"), ofContact: false);
        Map(api.MapGroup("/contacts/{id:guid}/mandate"), ofContact: true);
    }

    private static void Map(RouteGroupBuilder mandate, bool ofContact)
    {
        mandate.TaggedBy((id, call) => ReadAsync(id, ofContact, call));
        mandate.MapGet("", (Guid id, ApiCall call) => ReadAsync(id, ofContact, call));
        mandate.MapPut("", async (Guid id, MandateInput input, ApiCall call) =>
        {
            await call.SendAsync(new SaveMandate(id, input, ofContact));
            return await ReadAsync(id, ofContact, call);
        });
        mandate.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new ActOnMandate(id, MandateAction.Remove, ofContact)));
        mandate.MapPost("/revoke", (Guid id, ApiCall call) => call.DoAsync(new ActOnMandate(id, MandateAction.Revoke, ofContact)));
    }

    private static async Task<MandateData> ReadAsync(Guid id, bool ofContact, ApiCall call) =>
        (await call.SendAsync(new GetMandate(id, ofContact))).Data ?? throw new RuleViolationException(GetMandate.None(ofContact));
}
