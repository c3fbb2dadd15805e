using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Accounts.Contracts;
using Mila.Membership.Linking.Application;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Linking.Api;

internal sealed class LinkRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/users/{id:guid}/member", async (Guid id, ApiCall call) =>
            new MemberOfUser(await call.SendAsync(new GetMemberOfUser((await call.SendAsync(new GetUser(id))).Id))));
        api.MapPut("/users/{id:guid}/member", async (Guid id, MemberOfUser link, ApiCall call) =>
        {
            await call.SendAsync(new LinkMember(id, link.MemberId));
            return link;
        });
        api.MapDelete("/users/{id:guid}/member", (Guid id, ApiCall call) => call.DoAsync(new UnlinkMember(id)));
    }

    internal sealed record MemberOfUser(Guid? MemberId);
}
