using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.DebitRuns.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.DebitRuns.Api;

internal sealed class DebitRunRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/debit-runs", async (ApiCall call) =>
        {
            var runs = await call.SendAsync(new ListDebitRuns(new(PageSize: int.MaxValue)));
            var warnings = (await call.SendAsync(new ListOutdatedDebits()))
                .ToLookup(debit => debit.RunId, debit => call.Translator[debit.Warning]);
            return new ApiList<DebitRunJson>(runs.Total, runs.Map(run => DebitRunJson.Of(run, [.. warnings[run.Run.Id]])).Items);
        });
        api.MapPost("/debit-runs/{id:guid}/cancel", async (Guid id, ApiCall call) =>
        {
            await call.SendAsync(new SettleDebitRun(id, RunAction.Cancel));
            return DebitRunJson.Of((await call.SendAsync(new GetDebitRun(id, new(PageSize: 1)))).Run, []);
        });
    }
}

/// <param name="Warnings">Of open debits whose mandate has been revoked, removed or given another account.</param>
internal sealed record DebitRunJson(
    Guid Id, string Name, DateOnly CollectOn, decimal Sum, DebitStatus Status, DateOnly? NotifiedOn, IReadOnlyList<string> Warnings)
{
    public static DebitRunJson Of(RunSummary summary, IReadOnlyList<string> warnings) =>
        new(summary.Run.Id, summary.Run.Name, summary.Run.CollectOn, summary.Sum, summary.Status, summary.Run.NotifiedOn, warnings);
}
