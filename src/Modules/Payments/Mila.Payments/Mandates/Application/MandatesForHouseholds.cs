using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;
using Mila.Payments.Mandates.Domain;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandatesForHouseholds(PaymentsDbContext database) : IMandateSource
{
    public async Task<IReadOnlyList<MandateUse>> ListAsync(CancellationToken cancellation)
    {
        var mandates = await database.Mandates.AsNoTracking().Where(mandate => mandate.RevokedOn == null).ToListAsync(cancellation);
        var links = await database.MandateLinks.AsNoTracking().ToListAsync(cancellation);
        var linksOf = links.ToLookup(link => link.MandateId);
        var accounts = mandates.Select(mandate => mandate.Iban).Distinct().Index().ToDictionary(each => each.Item, each => each.Index);
        return
        [
            .. from mandate in mandates
            from users in linksOf[mandate.Id].GroupBy(link => link.Way == PaymentWay.Debit, link => link.MemberId)
            select new MandateUse([.. users], mandate.IsHeldBy) { DebitedAccount = users.Key ? accounts[mandate.Iban] : null },
        ];
    }
}
