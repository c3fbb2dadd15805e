using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Application.CustomFields;
using Mila.Membership.Application.Listing;
using Mila.Membership.Application.Members;
using Mila.SharedKernel.Web.Api;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Api;

internal sealed class MemberRoutes : IApiRoutes
{
    private static readonly ReadsParameters ListParameters = new(
        ("query", "A search that forgives misspellings"),
        ("sort_field", "A field's name, or custom_field_<slug>"),
        ("sort_order", "asc or desc"),
        ("status", "active, former or all (the default)"),
        ("payment_status", "paid, unpaid or suspended"),
        ("cycle", "The cycle that payment_status means: last (the default) or current"),
        ("group", "A group's slug, name or id"),
        ("page", "From 1"),
        ("page_size", "Up to 1000; by default 50"));

    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/members", async (HttpRequest request, ApiCall call) =>
        {
            var members = await call.SendAsync(new ListMembers(request.Parameters()));
            var fields = await call.SendAsync(new ListCustomFields());
            return new ApiList<MemberJson>(
                members.Total, [.. members.Items.Select(member => MemberJson.Of(member.Id, member.Data, fields))]);
        }).WithMetadata(ListParameters);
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
