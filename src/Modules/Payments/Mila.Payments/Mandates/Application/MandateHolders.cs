using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Payments.Infrastructure;

namespace Mila.Payments.Mandates.Application;

internal sealed class MandateHolders(PaymentsDbContext database, ISender sender) : IMandateHolders
{
    public async Task<HeldMandate?> FindAsync(Guid personId, CancellationToken cancellation)
    {
        if ((await database.ReadMandatesOfAsync([personId], cancellation)).GetValueOrDefault(personId) is not { } mandate)
        {
            return null;
        }

        var others = (await PeopleOfAsync([mandate.Id], cancellation))[mandate.Id].Where(id => id != personId);
        var people = (await sender.Send(new GetAddressees([personId, .. others]), cancellation)).Value;
        return new(mandate.Id, mandate.Reference, people.FirstOrDefault(person => mandate.IsHeldBy(person.Name))?.Id);
    }

    public async Task<ILookup<Guid, Guid>> PeopleOfAsync(IReadOnlyList<Guid> mandateIds, CancellationToken cancellation)
    {
        var links = await database.MandateLinks.AsNoTracking().Where(link => mandateIds.Contains(link.MandateId))
            .OrderBy(link => link.MemberId)
            .ToListAsync(cancellation);
        return links.ToLookup(link => link.MandateId, link => link.MemberId);
    }
}
