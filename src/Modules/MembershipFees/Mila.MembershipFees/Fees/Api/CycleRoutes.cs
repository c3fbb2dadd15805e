using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Application.Billing;
using Mila.MembershipFees.Fees.Application.Cycles;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.Fees.Api;

internal sealed class CycleRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/members/{id:guid}/cycles", async (Guid id, ApiCall call) =>
        {
            var cycles = (await call.SendAsync(new GetMemberFee(id))).Cycles;
            return new ApiList<CycleJson>(cycles.Count, [.. cycles.Select(cycle => CycleJson.Of(cycle, call))]);
        });
        api.MapPost("/members/{id:guid}/cycles", async (Guid id, NewCycle input, ApiCall call) =>
        {
            var cycle = await call.SendAsync(new AddCycle(id, input));
            return ApiCall.Created($"/cycles/{cycle.Id}", CycleJson.Of(cycle, call));
        });

        api.MapPost("/billing-runs", (ApiCall call, string? until) =>
            call.SendAsync(new GenerateCycles(until is null ? null : Dates.Parse(until, "until").Value)));

        var one = api.MapGroup("/cycles/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch("", async (Guid id, CycleInput input, ApiCall call) =>
            CycleJson.Of(await call.SendAsync(new UpdateCycle(id, input)), call));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteCycle(id)));
    }

    private static async Task<CycleJson> ReadAsync(Guid id, ApiCall call) =>
        CycleJson.Of((await call.SendAsync(new GetCycle(id))).Cycle, call);
}

internal sealed record CycleJson(
    Guid Id,
    Guid MemberId,
    Guid FeeTypeId,
    DateOnly CycleStart,
    DateOnly CycleEnd,
    decimal Amount,
    decimal PaidAmount,
    DateOnly? PaidOn,
    ItemStatus Status,
    string? Notes,
    Guid FeeId,
    DateOnly DueOn,
    string Explanation,
    bool PaidBeforeMove)
{
    public static CycleJson Of(Cycle cycle, ApiCall call) => new(
        cycle.Id,
        cycle.MemberId,
        cycle.FeeTypeId,
        cycle.CycleStart,
        cycle.CycleEnd,
        cycle.Amount,
        cycle.PaidAmount,
        cycle.PaidOn,
        cycle.Status,
        cycle.Notes,
        cycle.FeeId,
        cycle.DueOn,
        call.Translator[cycle.Explanation],
        cycle.IsPaidBeforeMove);
}
