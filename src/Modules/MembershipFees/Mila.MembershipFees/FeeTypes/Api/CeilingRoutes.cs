using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.FeeTypes.Api;

internal sealed class CeilingRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/family-ceilings", async (ApiCall call) =>
        {
            var ceilings = await call.SendAsync(new ListCeilings());
            return new ApiList<FamilyCeilingJson>(ceilings.Count, [.. ceilings.Select(FamilyCeilingJson.Of)]);
        });
        api.MapPost("/family-ceilings", async (FamilyCeilingInput input, ApiCall call) =>
        {
            var ceiling = await call.SendAsync(new SaveCeiling(null, input));
            return ApiCall.Created($"/family-ceilings/{ceiling.Id}", FamilyCeilingJson.Of(ceiling));
        });

        var one = api.MapGroup("/family-ceilings/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch("", async (Guid id, FamilyCeilingInput input, ApiCall call) =>
            FamilyCeilingJson.Of(await call.SendAsync(new SaveCeiling(id, input))));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteCeiling(id)));
    }

    private static async Task<FamilyCeilingJson> ReadAsync(Guid id, ApiCall call) =>
        FamilyCeilingJson.Of(await call.SendAsync(new GetCeiling(id)));
}

internal sealed record FamilyCeilingJson(Guid Id, string Name, decimal Amount, Guid[] FeeTypeIds, int? ChildrenUntil)
{
    public static FamilyCeilingJson Of(FamilyCeiling ceiling) =>
        new(ceiling.Id, ceiling.Name, ceiling.Amount, ceiling.FeeTypeIds, ceiling.ChildrenUntil);
}
