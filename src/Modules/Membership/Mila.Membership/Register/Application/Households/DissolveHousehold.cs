using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Households;

/// <summary>Its members stay, and each pays for themself again.</summary>
internal sealed record DissolveHousehold(Guid Id, int? ExpectedVersion = null) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class DissolveHouseholdHandler(MembershipDbContext database) : IHandler<DissolveHousehold>
{
    public async Task<Result<Unit>> Handle(DissolveHousehold request, CancellationToken cancellationToken)
    {
        if (await database.Households.SingleOrDefaultAsync(each => each.Id == request.Id, cancellationToken) is not { } household)
        {
            return HouseholdErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != household.Version)
        {
            return DatabaseErrors.Stale;
        }

        household.Dissolve();
        database.Remove(household);
        return Result.Done;
    }
}
