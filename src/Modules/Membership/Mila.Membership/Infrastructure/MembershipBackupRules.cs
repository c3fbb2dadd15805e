using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Infrastructure;

internal sealed class MembershipBackupRules : IBackupRules
{
    public IEnumerable<string> GuardedTables => ["membership.members"];
}
