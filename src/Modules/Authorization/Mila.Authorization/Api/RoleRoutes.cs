using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Accounts.Contracts;
using Mila.Authorization.Application.Roles;
using Mila.Membership.Contracts;
using Mila.SharedKernel.Web.Api;

namespace Mila.Authorization.Api;

internal sealed class RoleRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/roles", (ApiCall call) => call.ListAsync(new ListRoles()));
        var role = api.MapGroup("/users/{id:guid}/role").TaggedBy(RoleOfAsync);
        role.MapGet("", RoleOfAsync);
        role.MapPut("", async (Guid id, RoleOfUser input, ApiCall call) =>
        {
            await call.SendAsync(new AssignRole(id, input.Role ?? "") { GroupIds = input.GroupIds });
            return await RoleOfAsync(id, call);
        });
    }

    private static async Task<RoleOfUser> RoleOfAsync(Guid id, ApiCall call)
    {
        var roles = await call.SendAsync(new GetUserRoles([id]));
        var user = await call.SendAsync(new GetUser(id));
        var led = await call.SendAsync(new GetLedGroups([id]));
        return new(roles.GetValueOrDefault(user.Id), [.. led[id].Select(group => group.Id)]);
    }

    internal sealed record RoleOfUser(string? Role, IReadOnlyList<Guid>? GroupIds = null);
}
