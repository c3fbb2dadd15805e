using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Merging.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Merging.Application;

/// <summary>Notes that two members are not the same person, or takes that back. Saying it again changes nothing.</summary>
internal sealed record MarkPair(Guid OneId, Guid OtherId, bool AsDistinct = true) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class MarkPairHandler(MembershipDbContext database, MemberAccess access, UnitOfWork unitOfWork, ClubClock clock)
    : IHandler<MarkPair>
{
    public async Task<Result<Unit>> Handle(MarkPair request, CancellationToken cancellationToken)
    {
        var pair = DistinctPair.Of(request.OneId, request.OtherId, clock.Today);
        var found = await access.InScopeOf(request.Permission).Members
            .CountAsync(member => member.Id == pair.FirstId || member.Id == pair.SecondId, cancellationToken);
        if (found < 2)
        {
            return MemberErrors.NotFound;
        }

        var stored = await database.Set<DistinctPair>().FindAsync([pair.FirstId, pair.SecondId], cancellationToken);
        if (request.AsDistinct == (stored is not null))
        {
            return Result.Done;
        }

        if (stored is null)
        {
            database.Add(pair);
        }
        else
        {
            database.Remove(stored);
        }

        unitOfWork.Raise(new PairMarked(pair.FirstId, pair.SecondId, request.AsDistinct));
        return Result.Done;
    }
}
