using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>
/// What a head may do to a place that is held today: end it, from yesterday on. An earlier day would take back fees, and a later one than
/// stands would add some, so both are the office's.
/// </summary>
/// <param name="LastDay">Null takes the member out at once.</param>
internal sealed record EndPlace(Guid GroupId, Guid MemberId, DateOnly? LastDay = null) : ICommand<GroupPlace>, IAboutMember
{
    public Permission Permission => MemberPermissions.EndPlaces;

    /// <summary>Of the member; null to change whatever is there.</summary>
    public int? ExpectedVersion { get; init; }
}

internal sealed class EndPlaceHandler(
    MemberAccess access, GroupsInScope groups, UnitOfWork unitOfWork, Consequences consequences, ClubClock clock)
    : IHandler<EndPlace, GroupPlace>
{
    public async Task<Result<GroupPlace>> Handle(EndPlace request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.MemberId, cancellationToken);
        var link = member?.Groups.FirstOrDefault(link => link.GroupId == request.GroupId && link.IsHeldOn(clock.Today));
        if (member is null || link is null || !await groups.Query.AnyAsync(group => group.Id == request.GroupId, cancellationToken))
        {
            return groups.AreAll ? GroupPlaces.NotFound : Error.Forbidden;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        var earliest = Dates.Later(clock.Today.AddDays(-1), link.Since ?? member.JoinDate);
        var lastDay = request.LastDay ?? earliest;
        if (lastDay < earliest)
        {
            return Error.Invalid("until", "too_early", Phrase.Of(
                "Choose a day from {0:d} on. For an earlier one, ask the office.", earliest));
        }

        if (lastDay > link.Until)
        {
            return Error.Invalid("until", "too_late", Phrase.Of("This time ends on {0:d}. To extend it, ask the office.", link.Until));
        }

        var place = member.SetPlace(link.Id, new(link.GroupId, link.Since, lastDay), clock.Today);
        return place.Failed || groups.AreAll ? place : await WithoutWordOfMoneyAsync(place.Value, cancellationToken);
    }

    // The fees follow as always, but what they have to say is not for a head.
    private async Task<Result<GroupPlace>> WithoutWordOfMoneyAsync(GroupPlace place, CancellationToken cancellation)
    {
        try
        {
            await unitOfWork.PublishEventsAsync(cancellation);
        }
        catch (RuleViolationException)
        {
            return Error.Conflict("office_needed", Phrase.Of("This time cannot be ended here. Please ask the office."));
        }

        consequences.Clear();
        return place;
    }
}
