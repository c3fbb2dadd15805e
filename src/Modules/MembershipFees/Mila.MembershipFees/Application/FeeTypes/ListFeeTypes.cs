using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Domain;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.Application.FeeTypes;

/// <summary>By name, archived ones last.</summary>
internal sealed record ListFeeTypes : IQuery<IReadOnlyList<FeeType>>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

internal sealed record GetFeeType(Guid Id) : IQuery<FeeType>
{
    public Permission Permission => FeePermissions.ReadTypes;
}

/// <summary>Active members, by fee type.</summary>
internal sealed record CountMembersByFeeType : IQuery<Dictionary<Guid, int>>
{
    public Permission Permission => FeePermissions.ReadAll;
}

internal sealed class ListFeeTypesHandler(MembershipFeesDbContext database, ClubClock clock)
    : IHandler<ListFeeTypes, IReadOnlyList<FeeType>>, IHandler<GetFeeType, FeeType>, IHandler<CountMembersByFeeType, Dictionary<Guid, int>>
{
    public async Task<Result<IReadOnlyList<FeeType>>> Handle(ListFeeTypes request, CancellationToken cancellationToken) =>
        await database.FeeTypes.AsNoTracking().OrderBy(type => type.Archived).ThenBy(type => type.Name).ToListAsync(cancellationToken);

    public async Task<Result<FeeType>> Handle(GetFeeType request, CancellationToken cancellationToken) =>
        await database.FeeTypes.AsNoTracking().SingleOrDefaultAsync(type => type.Id == request.Id, cancellationToken) is { } found
            ? found
            : FeeErrors.TypeNotFound;

    public async Task<Result<Dictionary<Guid, int>>> Handle(CountMembersByFeeType request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        return await database.Accounts.Where(account => account.FeeTypeId != null && !(account.ExitDate < today))
            .GroupBy(account => account.FeeTypeId!.Value).Select(accounts => new { accounts.Key, Count = accounts.Count() })
            .ToDictionaryAsync(type => type.Key, type => type.Count, cancellationToken);
    }
}
