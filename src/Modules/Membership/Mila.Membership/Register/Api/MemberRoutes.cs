using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Register.Api;

internal sealed class MemberRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("/members", async (MemberInput input, ApiCall call) =>
        {
            var id = await call.SendAsync(new CreateMember(input));
            return ApiCall.Created($"/members/{id}", await ReadAsync(id, call));
        });
        api.MapGet("/members/{id:guid}", ReadAsync);
        api.MapPatch("/members/{id:guid}", async (Guid id, MemberInput input, ApiCall call) =>
        {
            await call.SendAsync(new UpdateMember(id, input, call.ExpectedVersion));
            return await ReadAsync(id, call);
        });
        api.MapDelete("/members/{id:guid}", (Guid id, ApiCall call) => call.DoAsync(new DeleteMember(id, call.ExpectedVersion)));
    }

    private static async Task<MemberJson> ReadAsync(Guid id, ApiCall call)
    {
        var member = await call.SendAsync(new GetMember(id));
        call.TagWith(member.Version);
        return MemberJson.Of(id, member.Data, await call.SendAsync(new ListCustomFields()));
    }
}
