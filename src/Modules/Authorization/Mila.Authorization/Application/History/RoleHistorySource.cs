using Mila.Authorization.Domain;
using Mila.SharedKernel.History;

namespace Mila.Authorization.Application.History;

internal sealed class RoleHistorySource : IHistorySource
{
    public ValueTask<Happening?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => new(domainEvent switch
    {
        RoleAssigned role => new Happening(Topic.Users, role.UserId, Phrase.Of("Role “{0}” given", role.RoleName)),
        RoleSaved role => new(Topic.Users, null, Phrase.Of("Role “{0}” saved with the set {1}", role.Name, role.PermissionSet.WireName())),
        RoleDeleted role => new(Topic.Users, null, Phrase.Of("Role “{0}” deleted", role.Name)),
        _ => null,
    });
}
