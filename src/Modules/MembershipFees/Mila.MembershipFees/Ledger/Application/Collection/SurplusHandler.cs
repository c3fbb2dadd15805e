using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.MembershipFees.Ledger.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Ledger.Application.Collection;

internal sealed class SurplusHandler(MembershipFeesDbContext database, LedgerStore ledgers)
    : IHandler<GetSurpluses, IReadOnlyList<Surplus>>, IHandler<GiveUpSurplus>
{
    public async Task<Result<IReadOnlyList<Surplus>>> Handle(GetSurpluses request, CancellationToken cancellationToken)
    {
        Guid[] ids = [.. request.ReceiptIds];
        var ofCredit = database.Payments.AsNoTracking().Where(line => line.ItemId == null);
        var holders = ofCredit.Where(line => ids.Contains(line.ReceiptId)).Select(line => line.MemberId);
        var lines = await ofCredit.Where(line => holders.Contains(line.MemberId)).OrderBy(line => line.Id).ToListAsync(cancellationToken);
        var credit = new PaymentLines(lines);
        return lines.Select(line => line.ReceiptId).Intersect(ids)
            .Select(id => new Surplus(id, credit.UnspentSurplusOf(id).Sum(line => line.Amount)))
            .Where(surplus => surplus.Amount > 0)
            .ToList();
    }

    public async Task<Result<Unit>> Handle(GiveUpSurplus request, CancellationToken cancellationToken)
    {
        var holders = await ledgers.FindPeopleOfReceiptsAsync([request.ReceiptId], cancellationToken);
        var loaded = await ledgers.LoadAsync(holders, cancellationToken);
        var missing = request.Amount;
        foreach (var ledger in loaded)
        {
            missing -= ledger.GiveUpSurplus(request.ReceiptId, missing, request.Note);
        }

        if (missing > 0)
        {
            return Error.Conflict(
                "surplus_spent", Phrase.Of("Only {0:C} of this payment is still credit.", request.Amount - missing));
        }

        await ledgers.SaveAsync(loaded, cancellationToken);
        return Result.Done;
    }
}
