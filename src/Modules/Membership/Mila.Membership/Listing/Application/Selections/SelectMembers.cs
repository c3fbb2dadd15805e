using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Listing.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Listing.Application.Selections;

/// <summary>Fixes a selection for the action that follows. Only members within the list's search and filters count.</summary>
/// <param name="Ticked">Null selects everything that matches.</param>
internal sealed record SelectMembers(IReadOnlyDictionary<string, string> Parameters, IReadOnlyList<Guid>? Ticked)
    : ICommand<Guid>, IReadsThroughScope
{
    public Permission Permission => MemberPermissions.ReadMany;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class SelectMembersHandler(MembershipDbContext database, ListViews views, ActorContext actors, ClubClock clock)
    : IHandler<SelectMembers, Guid>
{
    public async Task<Result<Guid>> Handle(SelectMembers request, CancellationToken cancellationToken)
    {
        var view = await views.OpenAsync(request.Parameters, cancellationToken);
        if (view.LostFilters.Count > 0)
        {
            return ListView.FilterIsLost;
        }

        var ids = await (request.Ticked is { } ticked ? view.SortedIds.Among(ticked) : view.SortedIds).AllAsync(cancellationToken);
        if (ids.Length == 0)
        {
            return Error.Invalid(null, "nothing_selected", Phrase.Of("Please select at least one member first."));
        }

        var expired = clock.Now - StoredSelection.Lifetime;
        await database.Selections.Where(selection => selection.CreatedAt < expired).ExecuteDeleteAsync(cancellationToken);
        return database
            .Add(new StoredSelection(Ids.Next(), actors.Current.UserId, ids, ListView.UrlOf(view.Parameters), clock.Now))
            .Entity.Id;
    }
}
