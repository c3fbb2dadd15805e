using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.MembershipFees.Fees.Application;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Ledger.Application;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.MembershipFees.Fees.Api;

internal sealed class MemberFeeRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        var ownFee = api.MapGroup("/members/{id:guid}/fee").TaggedBy(ReadAsync);
        ownFee.MapGet("", ReadAsync);
        ownFee.MapPut("", async (Guid id, MemberFeeInput input, ApiCall call) =>
        {
            await call.SendAsync(new SetMemberFee(id, input));
            return await ReadAsync(id, call);
        });
        api.MapGet("/members/{id:guid}/balance", async (Guid id, ApiCall call) =>
        {
            var fee = await call.SendAsync(new GetMemberFee(id));
            return new BalanceJson(fee.Open, fee.Credit, fee.Ledger.Payer.MemberId);
        });
        api.MapGet("/members/{id:guid}/payments", (Guid id, ApiCall call) => PaymentsAsync(id, call, line => line.MemberId == id));
        api.MapPost("/members/{id:guid}/payments", async (Guid id, PaymentInput input, ApiCall call) =>
        {
            var receiptId = await call.SendAsync(new RecordPayment(id, input));
            return ApiCall.Created($"/members/{id}/payments", await PaymentsAsync(id, call, line => line.ReceiptId == receiptId));
        });
        api.MapDelete(
            "/members/{id:guid}/payments/{receipt_id:guid}",
            (Guid id, [FromRoute(Name = "receipt_id")] Guid receiptId, ApiCall call) => call.DoAsync(new ReversePayment(id, receiptId)));
    }

    private static async Task<MemberFeeJson> ReadAsync(Guid id, ApiCall call)
    {
        var fee = await call.SendAsync(new GetMemberFee(id));
        var main = fee.Fee;
        return new(
            main.FeeTypeId,
            main.FeeStart,
            fee.Planned?.Type.Id,
            fee.Planned?.From,
            main.OwnAmount?.Amount,
            fee.Member.Rhythm,
            main.ExtendedUntil);
    }

    private static async Task<ApiList<PaymentJson>> PaymentsAsync(Guid id, ApiCall call, Func<Payment, bool> match)
    {
        var lines = (await call.SendAsync(new GetMemberFee(id))).Ledger.Payments.Where(match).ToList();
        return new(lines.Count, lines.ConvertAll(PaymentJson.Of));
    }
}

internal sealed record MemberFeeJson(
    Guid? FeeTypeId,
    DateOnly? FeeStartDate,
    Guid? PlannedFeeTypeId,
    DateOnly? PlannedFrom,
    decimal? Amount,
    Interval? Interval,
    DateOnly? ExtendedUntil);

internal sealed record BalanceJson(decimal OpenAmount, decimal Credit, Guid PayerId);

internal sealed record PaymentJson(
    Guid Id, Guid ReceiptId, Guid? CycleId, decimal Amount, DateOnly PaidOn, PaymentMethod Method, string? Note, Guid? ChargeId)
{
    public static PaymentJson Of(Payment line)
    {
        var isForCycle = line.CycleStart is not null;
        var (cycleId, chargeId) = isForCycle ? (line.ItemId, (Guid?)null) : (null, line.ItemId);
        return new(line.Id, line.ReceiptId, cycleId, line.Amount, line.PaidOn, line.Method, line.Note, chargeId);
    }
}
