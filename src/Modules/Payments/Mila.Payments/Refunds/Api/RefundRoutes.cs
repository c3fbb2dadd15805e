using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.Refunds.Application;
using Mila.Payments.Refunds.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.Refunds.Api;

internal sealed class RefundRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/refund-runs", async (ApiCall call) =>
        {
            var runs = await call.SendAsync(new ListRefundRuns(new(PageSize: int.MaxValue)));
            return new ApiList<RefundRunJson>(runs.Total, runs.Map(RefundRunJson.Of).Items);
        });
        api.MapPost("/refund-runs/{id:guid}/cancel", async (Guid id, ApiCall call) =>
        {
            await call.SendAsync(new CancelRefundRun(id));
            return RefundRunJson.Of((await call.SendAsync(new GetRefundRun(id, new(PageSize: 1)))).Run);
        });
    }
}

internal sealed record RefundRunJson(Guid Id, DateOnly ExecuteOn, decimal Sum, RefundStatus Status)
{
    public static RefundRunJson Of(RefundSummary summary) => new(summary.Run.Id, summary.Run.ExecuteOn, summary.Sum, summary.Status);
}
