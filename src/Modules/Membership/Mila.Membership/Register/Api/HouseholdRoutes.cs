using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Register.Application.Households;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Register.Api;

internal sealed record HouseholdJson(Guid Id, string Name, Guid PayerId, IReadOnlyList<HouseholdMember> Members)
{
    public static HouseholdJson Of(HouseholdSheet sheet) =>
        new(sheet.Id, sheet.Name, sheet.Payer.Id, [.. sheet.Members.Select(member => new HouseholdMember(member.Person.Id, member.Role))]);
}

internal sealed class HouseholdRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/households", async (ApiCall call) =>
        {
            var households = await call.SendAsync(new ListHouseholds(new(PageSize: int.MaxValue)));
            return new ApiList<HouseholdJson>(households.Total, households.Map(HouseholdJson.Of).Items);
        });
        api.MapPost("/households", async (HouseholdInput input, ApiCall call) =>
        {
            var id = await call.SendAsync(new SaveHousehold(null, input));
            return ApiCall.Created($"/households/{id}", await ReadAsync(id, call));
        });
        api.MapGet("/households/{id:guid}", ReadAsync);
        api.MapPatch("/households/{id:guid}", async (Guid id, HouseholdInput input, ApiCall call) =>
            await ReadAsync(await call.SendAsync(new SaveHousehold(id, input, call.ExpectedVersion)), call));
        api.MapDelete("/households/{id:guid}", (Guid id, ApiCall call) => call.DoAsync(new DissolveHousehold(id, call.ExpectedVersion)));
    }

    private static async Task<HouseholdJson> ReadAsync(Guid id, ApiCall call)
    {
        var sheet = await call.SendAsync(new GetHousehold(id));
        call.TagWith(sheet.Version);
        return HouseholdJson.Of(sheet);
    }
}
