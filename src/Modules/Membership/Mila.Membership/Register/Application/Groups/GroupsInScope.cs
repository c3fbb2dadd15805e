using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Groups;

/// <summary>The groups whose members the actor may list: all for the staff, and their own for a head.</summary>
internal sealed class GroupsInScope(MembershipDbContext database, Definitions definitions, ActorContext actors)
{
    public bool AreAll => actors.Current.ScopeOf(MemberPermissions.ReadMany) == Scope.All;

    public IQueryable<Group> Query
    {
        get
        {
            if (AreAll)
            {
                return database.Groups;
            }

            var isHead = actors.Current.ScopeOf(MemberPermissions.ReadMany) == Scope.Groups;
            var led = MemberSet.GroupsLedBy(database, actors.Current.UserId);
            return database.Groups.Where(group => isHead && led.Contains(group.Id));
        }
    }

    /// <summary>In the club's order.</summary>
    public async Task<IReadOnlyList<Group>> ListAsync(CancellationToken cancellation) => AreAll
        ? await definitions.GroupsAsync(cancellation)
        : await Query.AsNoTracking().OrderBy(group => group.Position).ThenBy(group => group.Id).ToListAsync(cancellation);
}
