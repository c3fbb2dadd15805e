using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Accounts.Infrastructure;

internal sealed class AccountsBackupRules(AccountsDbContext database) : IBackupRules
{
    /// <summary>A sign-in that was ended or a link that was used since the backup must not come back with it.</summary>
    public IEnumerable<string> TransientTables => ["accounts.sign_ins", "accounts.tickets", "accounts.lockouts", "accounts.allowances"];

    public async Task<IReadOnlyList<Phrase>> AfterRestoreAsync(bool secretsAreLost, CancellationToken cancellation)
    {
        if (!secretsAreLost)
        {
            return [];
        }

        var affected = await database.Users.Where(user => user.TotpKey != null).Select(user => user.Email).ToListAsync(cancellation);
        await database.Database.ExecuteSqlAsync(
            $"UPDATE accounts.users SET totp_key = NULL, recovery_code_hashes = ARRAY[]::text[]", cancellation);
        return affected.Count == 0
            ? []
            : [Phrase.Of("These users have to set up their authenticator app again: {0}.", string.Join(", ", affected))];
    }
}
