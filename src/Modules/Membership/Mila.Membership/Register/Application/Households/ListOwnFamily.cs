using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Contacts;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>For someone who sees only their own data: they themselves and the children whose data they keep.</summary>
internal sealed record ListOwnFamily : IQuery<IReadOnlyList<Addressee>>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadHousehold;
}

internal sealed class ListOwnFamilyHandler(MemberAccess access, AddresseeReader addressees)
    : IHandler<ListOwnFamily, IReadOnlyList<Addressee>>
{
    public async Task<Result<IReadOnlyList<Addressee>>> Handle(ListOwnFamily request, CancellationToken cancellationToken)
    {
        var inScope = access.InScopeOf(request.Permission);
        if (inScope.IsEveryone)
        {
            return new List<Addressee>();
        }

        var ids = await inScope.HouseholdLinks.OrderBy(link => link.Position).Select(link => link.MemberId).ToListAsync(cancellationToken);
        var people = await addressees.LoadAsync(ids, cancellationToken);
        return ids.ConvertAll(id => people[id]);
    }
}
