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
            call.SendAsync(ChangeOf(id, memberId, input ?? new(), call)));
        place.MapDelete("", (Guid id, [FromRoute(Name = "member_id")] Guid memberId, ApiCall call) =>
            call.DoAsync(RemovalOf(id, memberId, call)));
    }

    // All that a head can do to a place is to end it.
    private static ICommand<GroupPlace> ChangeOf(Guid groupId, Guid memberId, PlaceInput input, ApiCall call) =>
        !call.May(MemberPermissions.ManageGroups) && input is { Since.IsGiven: false, Until.Value: { } until }
            ? new EndPlace(groupId, memberId, until) { ExpectedVersion = call.ExpectedVersion }
            : new SetPlace(groupId, memberId, input) { ExpectedVersion = call.ExpectedVersion };

    private static ICommand<GroupPlace> RemovalOf(Guid groupId, Guid memberId, ApiCall call) => call.May(MemberPermissions.ManageGroups)
        ? new DeletePlace(groupId, memberId) { ExpectedVersion = call.ExpectedVersion }
        : new EndPlace(groupId, memberId) { ExpectedVersion = call.ExpectedVersion };
}
