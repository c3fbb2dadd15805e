using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>Whether the club uses households or contacts at all. Until then the pages keep quiet about them.</summary>
internal sealed record HasHouseholds : IQuery<bool>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class HasHouseholdsHandler(MembershipDbContext database) : IHandler<HasHouseholds, bool>
{
    public async Task<Result<bool>> Handle(HasHouseholds request, CancellationToken cancellationToken) =>
        await database.Households.AnyAsync(cancellationToken) || await database.Contacts.AnyAsync(cancellationToken);
}
