using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Banking.Application;
using Mila.Payments.DebitRuns.Domain;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Payments.DebitRuns.Application;

/// <summary>The debits of open runs whose mandate has since been revoked, removed, set aside or given another account.</summary>
/// <param name="RunId">Null for all runs.</param>
internal sealed record ListOutdatedDebits(Guid? RunId = null) : IQuery<IReadOnlyList<OutdatedDebit>>
{
    public Permission Permission => PaymentPermissions.ReadAll;
}

internal sealed record OutdatedDebit(Guid RunId, Phrase Warning);

internal sealed class ListOutdatedDebitsHandler(PaymentsDbContext database, ISender sender)
    : IHandler<ListOutdatedDebits, IReadOnlyList<OutdatedDebit>>
{
    public async Task<Result<IReadOnlyList<OutdatedDebit>>> Handle(ListOutdatedDebits request, CancellationToken cancellationToken)
    {
        var found = await (
            from debit in database.Debits
            where debit.Status == DebitStatus.Pending && (request.RunId == null || debit.RunId == request.RunId)
            from link in database.MandateLinks.Where(link => link.MemberId == debit.PayerId).DefaultIfEmpty()
            from present in database.Mandates.Where(mandate => mandate.Id == link.MandateId).DefaultIfEmpty()
            from used in database.Mandates.Where(mandate => mandate.Id == debit.MandateId).DefaultIfEmpty()
            let revokedOn = used.RevokedOn ?? present.RevokedOn
            let paysOtherwise = link != null && link.Way != PaymentWay.Debit
            where present == null || revokedOn != null || paysOtherwise || (debit.Iban != null && debit.Iban != present.Iban)
            orderby debit.Id
            select new { debit.RunId, debit.PayerId, debit.Amount, revokedOn, IsRemoved = present == null, paysOtherwise })
            .ToListAsync(cancellationToken);
        var payers = await sender.AddresseesAsync(found.Select(debit => debit.PayerId), cancellationToken);
        return found.ConvertAll(debit =>
        {
            var name = payers.TryGetValue(debit.PayerId, out var payer) ? Phrase.Verbatim(payer.Name) : Phrase.Of("A deleted member");
            return new OutdatedDebit(debit.RunId, Words(name, debit.Amount, debit.revokedOn, debit.IsRemoved, debit.paysOtherwise));
        });
    }

    private static Phrase Words(Phrase payer, decimal amount, DateOnly? revokedOn, bool isRemoved, bool paysOtherwise)
    {
        if (revokedOn is not null)
        {
            return Phrase.Of("{0}: the mandate was revoked on {1:d}, but the file debits {2:C}.", payer, revokedOn, amount);
        }

        if (paysOtherwise)
        {
            return Phrase.Of("{0} now pays by transfer or in cash, but the file debits {1:C}.", payer, amount);
        }

        return isRemoved
            ? Phrase.Of("{0}: the mandate has been removed, but the file debits {1:C}.", payer, amount)
            : Phrase.Of("{0}: the IBAN has changed, but the file debits {1:C} from the former account.", payer, amount);
    }
}
