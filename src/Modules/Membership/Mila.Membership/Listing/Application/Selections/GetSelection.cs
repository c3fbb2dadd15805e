using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application.Selections;

internal sealed class GetSelectionHandler(MembershipDbContext database, MemberAccess access, ActorContext actors)
    : IHandler<GetSelection, MemberSelection>
{
    public async Task<Result<MemberSelection>> Handle(GetSelection request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId;
        var found = await database.Selections.AsNoTracking()
            .SingleOrDefaultAsync(selection => selection.Id == request.Id && selection.UserId == userId, cancellationToken);
        if (found is null)
        {
            return Error.NotFound(Phrase.Of("This selection has expired. Please select the members again."));
        }

        var inScope = access.InScopeOf(request.Permission);
        if (inScope.IsEveryone)
        {
            return new MemberSelection(found.MemberIds, found.ListUrl);
        }

        // The actor's groups may have changed since they selected.
        var reached = await inScope.Members.Select(member => member.Id).Where(id => found.MemberIds.Contains(id))
            .ToListAsync(cancellationToken);
        return new MemberSelection([.. found.MemberIds.Intersect(reached)], found.ListUrl);
    }
}
