using Microsoft.EntityFrameworkCore;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>By run, the open debits whose payer has revoked their mandate.</summary>
internal sealed record CountRevokedDebits : IQuery<IReadOnlyDictionary<Guid, int>>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed class CountRevokedDebitsHandler(PaymentsDbContext database) : IHandler<CountRevokedDebits, IReadOnlyDictionary<Guid, int>>
{
    // It starts from the few revoked mandates and not from the many debits, since the start page asks.
    public async Task<Result<IReadOnlyDictionary<Guid, int>>> Handle(CountRevokedDebits request, CancellationToken cancellationToken) =>
        await (
            from mandate in database.Mandates
            where mandate.RevokedOn != null
            join link in database.MandateLinks on mandate.Id equals link.MandateId
            join debit in database.Debits on link.MemberId equals debit.PayerId
            where debit.Status == DebitStatus.Pending
            group debit by debit.RunId into debits
            select new { RunId = debits.Key, Count = debits.Count() })
            .ToDictionaryAsync(run => run.RunId, run => run.Count, cancellationToken);
}
