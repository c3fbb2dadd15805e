using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandatesForHouseholds(PaymentsDbContext database) : IMandateSource
{
    public async Task<IReadOnlyList<MandateUse>> ListAsync(CancellationToken cancellation)
    {
        var mandates = await database.Mandates.AsNoTracking().Where(mandate => mandate.RevokedOn == null).ToListAsync(cancellation);
        var links = await database.MandateLinks.AsNoTracking().ToListAsync(cancellation);
        var membersOf = links.ToLookup(link => link.MandateId, link => link.MemberId);
        return mandates.ConvertAll(mandate => new MandateUse([.. membersOf[mandate.Id]], mandate.IsHeldBy));
    }
}
