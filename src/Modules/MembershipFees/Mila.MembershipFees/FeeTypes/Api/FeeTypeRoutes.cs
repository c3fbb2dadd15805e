using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.FeeTypes.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.FeeTypes.Api;

internal sealed class FeeTypeRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/fee-types", async (ApiCall call) =>
        {
            var types = await call.SendAsync(new ListFeeTypes());
            return new ApiList<FeeTypeJson>(types.Count, [.. types.Select(type => FeeTypeJson.Of(type, call.Settings))]);
        });
        api.MapPost("/fee-types", async (FeeTypeInput input, ApiCall call) =>
        {
            var type = await call.SendAsync(new SaveFeeType(null, input));
            return ApiCall.Created($"/fee-types/{type.Id}", FeeTypeJson.Of(type, call.Settings));
        });

        var one = api.MapGroup("/fee-types/{id:guid}")
            .TaggedBy(async (id, call) => FeeTypeJson.Of(await call.SendAsync(new GetFeeType(id)), call.Settings));
        one.MapGet("", async (Guid id, ApiCall call) => FeeTypeJson.Of(await call.SendAsync(new GetFeeType(id)), call.Settings));
        one.MapPatch("", async (Guid id, FeeTypeInput input, ApiCall call) =>
            FeeTypeJson.Of(await call.SendAsync(new SaveFeeType(id, input)), call.Settings));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteFeeType(id)));
    }
}

internal sealed record FeeTypeJson(
    Guid Id,
    string Name,
    decimal Amount,
    Interval Interval,
    string? Description,
    bool Archived,
    bool IsDefault,
    int? SuccessorAge,
    Guid? SuccessorId,
    int YearStarts,
    int DueMonth,
    int DueDay,
    Proration Proration,
    bool ProrateExit,
    int? FreeFromMonth,
    decimal? AdmissionFee,
    Guid? GroupId,
    bool OwnAmount,
    decimal[] FurtherAmounts,
    int? SuccessorAfter)
{
    public static FeeTypeJson Of(FeeType type, ISettings settings) =>
        new(
            type.Id,
            type.Name,
            type.Amount,
            type.Interval,
            type.Description,
            type.Archived,
            settings.Get(FeeSettings.DefaultType) == type.Id,
            type.SuccessorAge,
            type.SuccessorId,
            type.Options.YearStarts,
            type.Options.DueMonth,
            type.Options.DueDay,
            type.Options.Proration,
            type.Options.ProrateExit,
            type.Options.FreeFromMonth,
            type.Options.AdmissionFee,
            type.Options.GroupId,
            type.Options.OwnAmount,
            type.Options.FurtherAmounts,
            type.Options.SuccessorAfter);
}
