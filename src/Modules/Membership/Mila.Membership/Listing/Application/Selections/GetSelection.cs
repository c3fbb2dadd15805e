using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application.Selections;

internal sealed class GetSelectionHandler(MembershipDbContext database, ActorContext actors) : IHandler<GetSelection, MemberSelection>
{
    public async Task<Result<MemberSelection>> Handle(GetSelection request, CancellationToken cancellationToken)
    {
        var userId = actors.Current.UserId;
        return await database.Selections.AsNoTracking()
            .SingleOrDefaultAsync(selection => selection.Id == request.Id && selection.UserId == userId, cancellationToken) is { } found
            ? new MemberSelection(found.MemberIds, found.ListUrl)
            : Error.NotFound(Phrase.Of("This selection has expired. Please select the members again."));
    }
}
