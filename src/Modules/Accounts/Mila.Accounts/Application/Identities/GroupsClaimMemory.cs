using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Identities;

/// <summary>
/// Tells the two reasons for a missing groups claim apart: the person is in no group, or the provider is not set up to send it.
/// </summary>
internal sealed class GroupsClaimMemory(AccountsDbContext database, ISettings settings)
{
    /// <returns>The identity, without a word on the admin group if the provider has never sent the claim.</returns>
    public async Task<OutsideIdentity> WeighAsync(OutsideIdentity identity, CancellationToken cancellation)
    {
        if (identity.IsInAdminGroup is null || await WasSentAsync(cancellation) == true)
        {
            return identity;
        }

        await database.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO accounts.groups_claims AS known (setup, was_sent)
            VALUES ({GroupsClaimRecord.SetupIn(settings)}, {!identity.LacksGroupsClaim})
            ON CONFLICT (setup) DO UPDATE SET was_sent = known.was_sent OR excluded.was_sent
            """,
            cancellation);
        return identity.LacksGroupsClaim ? identity with { IsInAdminGroup = null } : identity;
    }

    /// <returns>Null while nobody has signed in under the present settings.</returns>
    public Task<bool?> WasSentAsync(CancellationToken cancellation)
    {
        var setup = GroupsClaimRecord.SetupIn(settings);
        return database.GroupsClaims.Where(known => known.Setup == setup).Select(known => (bool?)known.WasSent)
            .SingleOrDefaultAsync(cancellation);
    }
}
