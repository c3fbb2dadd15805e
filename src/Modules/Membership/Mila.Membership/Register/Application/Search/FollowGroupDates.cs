using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Search;

/// <summary>Lets the search follow the places in groups that have begun or ended by the mere passing of days.</summary>
internal sealed record FollowGroupDates : ICommand
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed class FollowGroupDatesHandler(MemberAccess access, SearchIndex index, ClubClock clock) : IHandler<FollowGroupDates>
{
    public async Task<Result<Unit>> Handle(FollowGroupDates request, CancellationToken cancellationToken)
    {
        var today = clock.Today;
        var inScope = access.InScopeOf(request.Permission);
        var begun = inScope.GroupLinksOn(today).Where(link => !link.IsInSearch);
        var ended = inScope.GroupLinks.Where(link => link.IsInSearch && (link.Until < today || link.Since > today));
        var memberIds = await begun.Select(link => link.MemberId).Union(ended.Select(link => link.MemberId)).ToListAsync(cancellationToken);
        if (memberIds.Count > 0)
        {
            await index.RewriteAsync(memberIds, cancellationToken);
            await begun.ExecuteUpdateAsync(link => link.SetProperty(each => each.IsInSearch, true), cancellationToken);
            await ended.ExecuteUpdateAsync(link => link.SetProperty(each => each.IsInSearch, false), cancellationToken);
        }

        return Result.Done;
    }
}
