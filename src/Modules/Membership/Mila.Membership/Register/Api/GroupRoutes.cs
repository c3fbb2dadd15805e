using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Register.Api;

internal sealed class GroupRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/groups", (ApiCall call) => call.ListAsync(new ListGroups()));
        api.MapPost("/groups", async (GroupInput input, ApiCall call) =>
        {
            var group = await call.SendAsync(new SaveGroup(null, input));
            return ApiCall.Created($"/groups/{group.Id}", group);
        });

        var one = api.MapGroup("/groups/{id:guid}").TaggedBy((id, call) => call.SendAsync(new GetGroup(id)));
        one.MapGet("", (Guid id, ApiCall call) => call.SendAsync(new GetGroup(id)));
        one.MapPatch("", (Guid id, GroupInput input, ApiCall call) => call.SendAsync(new SaveGroup(id, input)));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteGroup(id)));

        var place = api.MapGroup("/groups/{id:guid}/members/{member_id:guid}");
        place.MapPut("", (Guid id, [FromRoute(Name = "member_id")] Guid memberId, PlaceInput? input, ApiCall call) =>
            call.SendAsync(new SetPlace(id, memberId, input ?? new()) { ExpectedVersion = call.ExpectedVersion }));
        place.MapDelete("", (Guid id, [FromRoute(Name = "member_id")] Guid memberId, ApiCall call) =>
            call.DoAsync(new DeletePlace(id, memberId) { ExpectedVersion = call.ExpectedVersion }));
    }
}
