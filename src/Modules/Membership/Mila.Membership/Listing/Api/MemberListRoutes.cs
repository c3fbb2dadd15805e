using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Listing.Application;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Web.Api;
using Mila.SharedKernel.Web.Requests;

namespace Mila.Membership.Listing.Api;

internal sealed class MemberListRoutes : IApiRoutes
{
    private static readonly ReadsParameters ListParameters = new(
        ("query", "A search that forgives misspellings"),
        ("sort_field", "A field's name, or custom_field_<slug>"),
        ("sort_order", "asc or desc"),
        ("status", "active, former, future or all (the default)"),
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
    }
}
