using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Joining.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Joining.Application;

/// <summary>Open requests, the longest waiting first; or decided ones, the latest first. Unconfirmed ones are never listed.</summary>
internal sealed record ListJoinRequests(bool Decided, Paging Paging) : IQuery<Paged<JoinRequest>>
{
    public Permission Permission => JoinPermissions.Decide;
}

internal sealed class ListJoinRequestsHandler(MembershipDbContext database) : IHandler<ListJoinRequests, Paged<JoinRequest>>
{
    public async Task<Result<Paged<JoinRequest>>> Handle(ListJoinRequests request, CancellationToken cancellationToken)
    {
        var all = database.Set<JoinRequest>().AsNoTracking();
        var listed = request.Decided
            ? all.Where(each => each.DecidedAt != null).OrderByDescending(each => each.DecidedAt)
            : all.Where(each => each.Status == JoinStatus.Open).OrderBy(each => each.ConfirmedAt);
        return await listed.ThenBy(each => each.Id).ToPageAsync(request.Paging, cancellationToken);
    }
}
