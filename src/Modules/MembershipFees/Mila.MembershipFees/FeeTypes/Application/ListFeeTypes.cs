using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <summary>By name, archived ones last.</summary>
internal sealed record ListFeeTypes : IQuery<IReadOnlyList<FeeType>>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

internal sealed record GetFeeType(Guid Id) : IQuery<FeeType>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

internal sealed class ListFeeTypesHandler(MembershipFeesDbContext database)
    : IHandler<ListFeeTypes, IReadOnlyList<FeeType>>, IHandler<GetFeeType, FeeType>
{
    public async Task<Result<IReadOnlyList<FeeType>>> Handle(ListFeeTypes request, CancellationToken cancellationToken) =>
        await database.FeeTypes.AsNoTracking().OrderBy(type => type.Archived).ThenBy(type => type.Name).ToListAsync(cancellationToken);

    public async Task<Result<FeeType>> Handle(GetFeeType request, CancellationToken cancellationToken) =>
        await database.FeeTypes.AsNoTracking().SingleOrDefaultAsync(type => type.Id == request.Id, cancellationToken) is { } found
            ? found
            : FeeTypeErrors.NotFound;
}
