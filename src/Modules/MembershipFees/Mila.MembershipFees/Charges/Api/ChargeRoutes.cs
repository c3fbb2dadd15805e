using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.Charges.Application;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.Charges.Api;

internal sealed class ChargeRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/members/{id:guid}/charges", async (Guid id, ApiCall call) =>
        {
            var charges = (await call.SendAsync(new GetMemberFee(id))).Items.OfType<Charge>().ToList();
            return new ApiList<ChargeJson>(charges.Count, charges.ConvertAll(charge => ChargeJson.Of(charge, call.Translator)));
        });
        api.MapPost("/members/{id:guid}/charges", async (Guid id, ChargeInput input, ApiCall call) =>
        {
            var chargeId = (await call.SendAsync(new AddCharge([id], input)))[0];
            return ApiCall.Created($"/charges/{chargeId}", await ReadAsync(chargeId, call));
        });

        var one = api.MapGroup("/charges/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch("", async (Guid id, ChargeInput input, ApiCall call) =>
            ChargeJson.Of(await call.SendAsync(new UpdateCharge(id, input)), call.Translator));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteCharge(id)));
    }

    private static async Task<ChargeJson> ReadAsync(Guid id, ApiCall call) =>
        ChargeJson.Of((await call.SendAsync(new GetCharge(id))).Charge, call.Translator);
}

internal sealed record ChargeJson(
    Guid Id,
    Guid MemberId,
    string Text,
    decimal Amount,
    decimal? Quantity,
    decimal? UnitPrice,
    DateOnly DueOn,
    decimal PaidAmount,
    ItemStatus Status,
    ChargeCause Cause)
{
    public static ChargeJson Of(Charge charge, Translator translator) => new(
        charge.Id,
        charge.MemberId,
        translator[charge.Words],
        charge.Amount,
        charge.Quantity,
        charge.UnitPrice,
        charge.DueOn,
        charge.PaidAmount,
        charge.Status,
        charge.Cause);
}
