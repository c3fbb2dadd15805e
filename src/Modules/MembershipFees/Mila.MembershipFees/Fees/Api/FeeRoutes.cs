using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.Fees.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.Fees.Api;

internal sealed class FeeRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/members/{id:guid}/fees", async (Guid id, ApiCall call) =>
        {
            var member = await call.SendAsync(new GetMemberFee(id));
            var fees = member.Fees.Where(fee => fee.FeeTypeId is not null).Select(fee => FeeJson.Of(fee, member)).ToList();
            return new ApiList<FeeJson>(fees.Count, fees);
        });
        api.MapPost("/members/{id:guid}/fees", async (Guid id, FeeInput input, ApiCall call) =>
        {
            var feeId = await call.SendAsync(new AddFee(id, input));
            return ApiCall.Created($"/fees/{feeId}", await ReadAsync(feeId, call));
        });

        var one = api.MapGroup("/fees/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch(
            "", async (Guid id, FeeInput input, ApiCall call) => await ReadAsync(await call.SendAsync(new UpdateFee(id, input)), call));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteFee(id)));
    }

    private static async Task<FeeJson> ReadAsync(Guid id, ApiCall call)
    {
        var (fee, member) = await call.SendAsync(new GetFee(id));
        return FeeJson.Of(fee, member);
    }
}

/// <param name="GroupId">Of the group that it came from.</param>
internal sealed record FeeJson(
    Guid Id,
    Guid MemberId,
    Guid? FeeTypeId,
    DateOnly? Since,
    DateOnly? Until,
    decimal? Amount,
    DateOnly? ExtendedUntil,
    bool IsMain,
    Guid? GroupId)
{
    public static FeeJson Of(Fee fee, MemberFee member) => new(
        fee.Id,
        fee.MemberId,
        fee.FeeTypeId,
        fee.Since ?? member.Member.JoinDate,
        fee.Until,
        fee.OwnAmount?.Amount,
        fee.ExtendedUntil,
        fee.IsMain,
        fee.GroupId);
}
