using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Privacy.Application;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Privacy.Api;

internal sealed class ErasureRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api) =>
        api.MapPost("/members/{id:guid}/erasure", (Guid id, ApiCall call) =>
            call.DoAsync(new ErasePersonalData(id, ExpectedVersion: call.ExpectedVersion)));
}
