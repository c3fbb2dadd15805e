using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Contacts;

/// <summary>The members in the actor's scope and, for those who may read the whole register, the contacts.</summary>
internal sealed class AddresseeReader(MembershipDbContext database, MemberAccess access, ActorContext actors, ClubClock clock)
{
    public async Task<Dictionary<Guid, Addressee>> LoadAsync(IEnumerable<Guid> wanted, CancellationToken cancellation)
    {
        Guid[] ids = [.. wanted.Distinct()];
        if (ids.Length == 0)
        {
            return [];
        }

        var found = await access.InScopeOf(MemberPermissions.Read).Members.AsNoTracking().Where(member => ids.Contains(member.Id))
            .ToDictionaryAsync(member => member.Id, ToAddressee, cancellation);
        Guid[] others = [.. ids.Except(found.Keys)];
        if (others.Length > 0 && actors.May(MemberPermissions.ReadAll))
        {
            var contacts = await database.Contacts.AsNoTracking().Where(contact => others.Contains(contact.Id)).ToListAsync(cancellation);
            contacts.ForEach(contact => found.Add(contact.Id, contact.ToAddressee()));
        }

        return found;
    }

    private Addressee ToAddressee(Member member) => new(member.Id, member.DisplayName)
    {
        MemberNumber = member.MemberNumber,
        Email = member.Email,
        Street = member.Street,
        HouseNumber = member.HouseNumber,
        PostalCode = member.PostalCode,
        City = member.City,
        Country = member.Country,
        IsFormer = member.IsErased || !ActiveRule.IsActiveOn(clock.Today, member.ExitDate),
        ExitDate = member.ExitDate,
        IsErased = member.IsErased,
        HasDied = member.DiedOn is not null,
    };
}

internal sealed class GetAddresseesHandler(AddresseeReader reader) : IHandler<GetAddressees, IReadOnlyList<Addressee>>
{
    public async Task<Result<IReadOnlyList<Addressee>>> Handle(GetAddressees request, CancellationToken cancellationToken)
    {
        var found = await reader.LoadAsync(request.Ids, cancellationToken);
        return request.Ids.Select(found.GetValueOrDefault).OfType<Addressee>().ToList();
    }
}
