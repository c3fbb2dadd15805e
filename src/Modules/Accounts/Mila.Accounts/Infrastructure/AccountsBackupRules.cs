using Mila.SharedKernel.Infrastructure.Backups;

namespace Mila.Accounts.Infrastructure;

/// <summary>A sign-in that was ended since the backup must not come back with it.</summary>
internal sealed class AccountsBackupRules : IBackupRules
{
    public IEnumerable<string> TransientTables => ["accounts.sign_ins", "accounts.lockouts"];
}
