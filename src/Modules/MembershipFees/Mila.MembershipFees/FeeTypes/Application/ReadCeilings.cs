using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.FeeTypes.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Application;

internal sealed record ListCeilings : IQuery<IReadOnlyList<FamilyCeiling>>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

internal sealed record GetCeiling(Guid Id) : IQuery<FamilyCeiling>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

internal sealed class ReadCeilingsHandler(MembershipFeesDbContext database)
    : IHandler<ListCeilings, IReadOnlyList<FamilyCeiling>>, IHandler<GetCeiling, FamilyCeiling>
{
    public async Task<Result<IReadOnlyList<FamilyCeiling>>> Handle(ListCeilings request, CancellationToken cancellationToken) =>
        await database.Ceilings.AsNoTracking().OrderBy(ceiling => ceiling.Name).ToListAsync(cancellationToken);

    public async Task<Result<FamilyCeiling>> Handle(GetCeiling request, CancellationToken cancellationToken) =>
        await database.Ceilings.AsNoTracking().SingleOrDefaultAsync(ceiling => ceiling.Id == request.Id, cancellationToken) is { } found
            ? found
            : FamilyCeiling.NotFound;
}
