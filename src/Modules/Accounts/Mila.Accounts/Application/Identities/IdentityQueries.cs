using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Application.Identities;

internal static class IdentityQueries
{
    public static Error Taken { get; } = Error.Conflict("identity_taken", Phrase.Of("This sign-in already belongs to another user."));

    public static Task<LinkedIdentity?> MatchAsync(
        this IQueryable<LinkedIdentity> all, OutsideIdentity identity, CancellationToken cancellation) =>
        all.SingleOrDefaultAsync(linked => linked.Issuer == identity.Issuer && linked.Subject == identity.Subject, cancellation);
}
