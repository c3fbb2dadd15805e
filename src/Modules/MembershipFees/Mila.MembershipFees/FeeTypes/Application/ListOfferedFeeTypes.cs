using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <summary>Those that the public join form offers, by name.</summary>
internal sealed record ListOfferedFeeTypes : IQuery<IReadOnlyList<FeeType>>
{
    public Permission Permission => JoinPermissions.Apply;
}

internal sealed class ListOfferedFeeTypesHandler(MembershipFeesDbContext database, ISettings settings)
    : IHandler<ListOfferedFeeTypes, IReadOnlyList<FeeType>>
{
    public async Task<Result<IReadOnlyList<FeeType>>> Handle(ListOfferedFeeTypes request, CancellationToken cancellationToken)
    {
        var offered = settings.Get(OfferSettings.OfferedTypes).Split(',', StringSplitOptions.TrimEntries);
        var types = await database.FeeTypes.AsNoTracking()
            .Where(type => !type.Archived)
            .OrderBy(type => type.Name)
            .ToListAsync(cancellationToken);
        return types.FindAll(type => offered.Contains(type.Id.ToString()));
    }
}
