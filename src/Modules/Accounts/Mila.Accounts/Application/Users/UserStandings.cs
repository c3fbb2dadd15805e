using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;

namespace Mila.Accounts.Application.Users;

/// <summary>How a user gets in, and what keeps them out.</summary>
internal sealed record UserStanding(
    UserAccount Account,
    bool HasPassword,
    bool HasSecondFactor,
    IReadOnlyList<string> Providers,
    DateTimeOffset? LockedOutUntil,
    DateTimeOffset? InvitedUntil);

internal sealed class UserStandings(AccountsDbContext database, UserLockouts lockouts, TimeProvider clock)
{
    public async Task<Dictionary<Guid, UserStanding>> OfAsync(IReadOnlyList<User> users, CancellationToken cancellation)
    {
        var ids = users.Select(user => user.Id).ToList();
        var lockedOut = await lockouts.FindAsync(users, cancellation);
        var withPasskey = await database.Passkeys.Select(key => key.UserId).Where(id => ids.Contains(id)).ToHashSetAsync(cancellation);
        var identities = await database.Identities.AsNoTracking().Where(each => ids.Contains(each.UserId)).ToListAsync(cancellation);
        var invitations = await database.Tickets.OpenInvitations(clock.GetUtcNow()).Where(each => ids.Contains(each.UserId!.Value))
            .ToListAsync(cancellation);
        return users.ToDictionary(user => user.Id, user => new UserStanding(
            user.ToAccount(),
            user.PasswordHash is not null,
            user.TotpKey is not null || withPasskey.Contains(user.Id),
            [.. identities.Where(each => each.UserId == user.Id).Select(each => each.Provider).Distinct().Order()],
            lockedOut.TryGetValue(user.Id, out var until) ? until : null,
            invitations.Where(each => each.UserId == user.Id).Max(each => (DateTimeOffset?)each.ExpiresAt)));
    }
}
