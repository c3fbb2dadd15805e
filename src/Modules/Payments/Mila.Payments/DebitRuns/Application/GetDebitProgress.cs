using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Domain;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>How far a new club is on its way to collecting by direct debit.</summary>
internal sealed record GetDebitProgress : IQuery<DebitProgress>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal enum DebitProgress
{
    /// <summary>The club has said so, or has entered its account without a creditor id and has nobody to debit.</summary>
    NotWanted,
    NoRunYet,
    HasRun,
}

internal sealed class GetDebitProgressHandler(PaymentsDbContext database, ISettings settings) : IHandler<GetDebitProgress, DebitProgress>
{
    public async Task<Result<DebitProgress>> Handle(GetDebitProgress request, CancellationToken cancellationToken)
    {
        var takesOnlyTransfers = settings.Get(SepaSettings.Iban).Length > 0 && settings.Get(SepaSettings.CreditorId).Length == 0;
        if (settings.Get(SepaSettings.NoDebits)
            || (takesOnlyTransfers && !await database.MandateLinks.AnyAsync(link => link.Way == PaymentWay.Debit, cancellationToken)))
        {
            return DebitProgress.NotWanted;
        }

        return await database.Debits.AnyAsync(debit => debit.Status != DebitStatus.Cancelled, cancellationToken)
            ? DebitProgress.HasRun
            : DebitProgress.NoRunYet;
    }
}
