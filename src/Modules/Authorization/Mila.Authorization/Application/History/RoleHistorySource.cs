using Mila.Accounts.Contracts;
using Mila.Authorization.Domain;
using Mila.SharedKernel.History;

namespace Mila.Authorization.Application.History;

internal sealed class RoleHistorySource : IHistorySource
{
    public ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        RoleAssigned role => new HistoryEntry(
            AccountTopics.Users,
            role.UserId,
            Phrase.Of("Role “{0}” given", role.RoleName),
            new Change(Phrase.Of("Role"), role.OldRoleName, role.RoleName)),
        RoleSaved(_, var before, var after) => new(
            AccountTopics.Users,
            null,
            Phrase.Of("Role “{0}” saved", after.Name),
            new(Phrase.Of("Name"), before.Name, after.Name),
            new(Phrase.Of("Description"), before.Description, after.Description),
            new(Phrase.Of("Permissions"), LabelOf(before), LabelOf(after))),
        RoleDeleted role => new(AccountTopics.Users, null, Phrase.Of("Role “{0}” deleted", role.Name)),
        _ => null,
    });

    // A new role had no set before.
    private static Phrase? LabelOf(RoleDetails role) => role.PermissionSetName == "" ? null : Role.SetNamed(role.PermissionSetName).Label();
}
