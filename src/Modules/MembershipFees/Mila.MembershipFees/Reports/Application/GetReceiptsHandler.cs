using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Reports.Application;

internal sealed class GetReceiptsHandler(MembershipFeesDbContext database)
    : IHandler<GetReceipts, IReadOnlyList<LedgerReceipt>>, IHandler<FindCashReceipts, IReadOnlyList<Guid>>
{
    private static readonly ReceiptShare OfNoItem = new(PaidFor.Fee, 0, 0);

    public async Task<Result<IReadOnlyList<LedgerReceipt>>> Handle(GetReceipts request, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. request.ReceiptIds];
        var lines = await (
            from line in database.Payments.AsNoTracking()
            where ids.Contains(line.ReceiptId) && line.Method != PaymentMethod.Credit
            join member in database.Members on line.MemberId equals member.MemberId
            join payer in database.Members on member.HouseholdPayerId ?? member.MemberId equals payer.MemberId
            orderby line.Id
            select new PaidLine(line, payer.MemberId, payer.MemberName)).ToListAsync(cancellationToken);
        var purposes = await PurposesAsync([.. lines.Select(each => each.Line.ItemId).OfType<Guid>()], cancellationToken);
        return lines.GroupBy(each => each.Line.ReceiptId)
            .Select(receipt => ReceiptOf([.. receipt], purposes))
            .OrderBy(receipt => receipt.PaidOn)
            .ToList();
    }

    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindCashReceipts request, CancellationToken cancellationToken) =>
        await database.Payments.Where(line => line.Method == PaymentMethod.Cash)
            .GroupBy(line => line.ReceiptId, (id, lines) => new { Id = id, PaidOn = lines.Min(line => line.PaidOn) })
            .Where(receipt => receipt.PaidOn >= request.From)
            .OrderBy(receipt => receipt.PaidOn)
            .ThenBy(receipt => receipt.Id)
            .Select(receipt => receipt.Id)
            .ToListAsync(cancellationToken);

    private static LedgerReceipt ReceiptOf(List<PaidLine> paid, Dictionary<Guid, ReceiptShare> purposes)
    {
        var lines = paid.ConvertAll(each => each.Line);
        var shares = lines.GroupBy(line => line.ItemId is { } id ? purposes.GetValueOrDefault(id, OfNoItem) : OfNoItem)
            .Select(same => same.Key with
            {
                Received = same.Where(line => line is { Amount: > 0, IsPassedOn: false }).Sum(line => line.Amount),
                Left = same.Sum(line => line.Amount),
            });
        return new(lines[0].ReceiptId, paid[0].PayerId, paid[0].PayerName, lines[0].PaidOn, [.. shares]);
    }

    private static PaidFor PurposeOf(ChargeCause cause) => cause switch
    {
        ChargeCause.OpeningBalance => PaidFor.Fee,
        ChargeCause.Admission => PaidFor.AdmissionFee,
        ChargeCause.Typed => PaidFor.Charge,
        _ => PaidFor.Costs,
    };

    /// <returns>By item, a share without amounts.</returns>
    private async Task<Dictionary<Guid, ReceiptShare>> PurposesAsync(Guid[] itemIds, CancellationToken cancellation)
    {
        var types = await database.FeeTypes.AsNoTracking().ToDictionaryAsync(type => type.Id, cancellation);
        var cycles = await (
            from cycle in database.Cycles
            where itemIds.Contains(cycle.Id)
            from fee in database.Fees.Where(fee => fee.Id == cycle.FeeId).DefaultIfEmpty()
            select new { cycle.Id, cycle.FeeTypeId, fee.GroupId }).ToListAsync(cancellation);
        var charges = await database.Charges.Where(charge => itemIds.Contains(charge.Id))
            .Select(charge => new { charge.Id, charge.Cause })
            .ToListAsync(cancellation);

        var purposes = charges.ToDictionary(charge => charge.Id, charge => OfNoItem with { For = PurposeOf(charge.Cause) });
        foreach (var cycle in cycles)
        {
            // A member may also have a group's fee type as their main fee.
            var type = types.GetValueOrDefault(cycle.FeeTypeId);
            purposes[cycle.Id] = OfNoItem with
            {
                FeeTypeId = cycle.FeeTypeId,
                FeeTypeName = type?.Name,
                GroupId = cycle.GroupId ?? type?.Options.GroupId,
            };
        }

        return purposes;
    }

    private sealed record PaidLine(Payment Line, Guid PayerId, string PayerName);
}
