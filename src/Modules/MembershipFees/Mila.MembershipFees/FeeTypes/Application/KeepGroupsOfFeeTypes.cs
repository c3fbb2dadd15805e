using Microsoft.EntityFrameworkCore;
using Mila.MembershipFees.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.MembershipFees.FeeTypes.Application;

/// <summary>Deleting a group would end its fees unasked.</summary>
internal sealed class KeepGroupsOfFeeTypes(MembershipFeesDbContext database) : IEventHandler<GroupDeleted>
{
    public async Task Handle(EventBatch<GroupDeleted> notification, CancellationToken cancellationToken)
    {
        var types = await database.FeeTypes.AsNoTracking().ToListAsync(cancellationToken);
        if (types.Find(type => notification.Events.Any(deleted => deleted.GroupId == type.Options.GroupId)) is { } following)
        {
            throw new RuleViolationException(Error.Conflict(
                "group_has_fee", Phrase.Of(
                    "The fee type “{0}” follows this group. Take the group off that fee type first.", following.Name)));
        }
    }
}
