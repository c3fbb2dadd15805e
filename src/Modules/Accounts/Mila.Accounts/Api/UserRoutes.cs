using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Accounts.Application.Profile;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Web.Api;

namespace Mila.Accounts.Api;

internal sealed class UserRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/users", async (string? query, int? page, [FromQuery(Name = "page_size")] int? pageSize, ApiCall call) =>
        {
            var users = await call.SendAsync(new ListUsers(query, new(page ?? 1, pageSize ?? Paging.MaxPageSize)));
            return new ApiList<UserAccount>(users.Total, [.. users.Items.Select(row => row.User)]);
        });
        api.MapGet("/users/me", ([FromServices] ActorContext actors, ApiCall call) =>
            call.SendAsync(new GetUser(actors.Current.UserId.GetValueOrDefault())));
        var one = api.MapGroup("/users/{id:guid}").TaggedBy((id, call) => call.SendAsync(new GetUser(id)));
        one.MapGet("", (Guid id, ApiCall call) => call.SendAsync(new GetUser(id)));
        one.MapPatch("", async (Guid id, UserPatch patch, ApiCall call) =>
        {
            if (patch.Email.IsGiven)
            {
                await call.SendAsync(new RequestAddressChange(id, patch.Email.Value));
            }

            return await call.SendAsync(new GetUser(id));
        });
    }

    internal sealed record UserPatch(Optional<string?> Email);
}
