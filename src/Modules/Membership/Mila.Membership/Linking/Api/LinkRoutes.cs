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
        var member = api.MapGroup("/users/{id:guid}/member").TaggedBy(ReadAsync);
        member.MapGet("", ReadAsync);
        member.MapPut("", async (Guid id, MemberOfUser link, ApiCall call) =>
        {
            await call.SendAsync(new LinkMember(id, link.MemberId));
            return link;
        });
        member.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new UnlinkMember(id)));
    }

    private static async Task<MemberOfUser> ReadAsync(Guid id, ApiCall call) =>
        new(await call.SendAsync(new GetMemberOfUser((await call.SendAsync(new GetUser(id))).Id)));

    internal sealed record MemberOfUser(Guid? MemberId);
}
