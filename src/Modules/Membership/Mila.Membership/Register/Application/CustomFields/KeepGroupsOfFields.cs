using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

/// <summary>Without its group, a field would be asked of everybody or of nobody. Which of the two is for an admin to say.</summary>
internal sealed class KeepGroupsOfFields(MembershipDbContext database) : IEventHandler<GroupDeleted>
{
    public async Task Handle(EventBatch<GroupDeleted> notification, CancellationToken cancellationToken)
    {
        Guid?[] ids = [.. notification.Events.Select(deleted => deleted.GroupId)];
        var names = database.CustomFields.Where(field => ids.Contains(field.GroupId)).OrderBy(field => field.Position);
        if (await names.Select(field => field.Name).FirstOrDefaultAsync(cancellationToken) is { } name)
        {
            throw new RuleViolationException(Error.Conflict("group_has_field", Phrase.Of(
                "The custom field “{0}” is only for this group. An admin has to change or delete that field first.", name)));
        }
    }
}
