using System.Text.Json;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Identities;

/// <summary>
/// Decides whose identity a provider has vouched for. It asks for no proof, so the callback sends it as the system actor.
/// </summary>
/// <param name="SignedInUserId">Who is signed in already, and so may want to link the identity.</param>
internal sealed record ArriveFromOutside(string Provider, OutsideIdentity Identity, bool CreatesUsers, Guid? SignedInUserId = null)
    : ICommand<OutsideSignIn>
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

/// <summary>Either a user, or the ticket with which one can claim the identity after signing in their usual way.</summary>
internal sealed record OutsideSignIn(SignInProgress? SignInProgress, SecretToken? Unlinked = null);

internal sealed record UnlinkedIdentity(string Provider, OutsideIdentity Identity)
{
    public static UnlinkedIdentity In(Ticket? ticket) =>
        ticket is null ? throw new RuleViolationException(Ticket.TimedOut) : JsonSerializer.Deserialize<UnlinkedIdentity>(ticket.Payload!)!;
}

internal sealed class ArriveFromOutsideHandler(
    AccountsDbContext database,
    SignInGuard guard,
    Credentials credentials,
    Addresses addresses,
    Tickets tickets,
    GroupsClaimMemory groupsClaim,
    TimeProvider clock) : IHandler<ArriveFromOutside, OutsideSignIn>
{
    public async Task<Result<OutsideSignIn>> Handle(ArriveFromOutside request, CancellationToken cancellationToken)
    {
        var identity = await groupsClaim.WeighAsync(request.Identity, cancellationToken);
        if (await database.Identities.MatchAsync(identity, cancellationToken) is { } known)
        {
            if (request.SignedInUserId is { } signedIn && signedIn != known.UserId)
            {
                return IdentityQueries.Taken;
            }

            known.Hear(identity);
            return await AdmitAsync(await database.Users.LoadAsync(known.UserId, cancellationToken), cancellationToken);
        }

        if (request.SignedInUserId is null && await FindOwnerAsync(request, cancellationToken) is { } owner)
        {
            database.Add(LinkedIdentity.Link(owner.Id, request.Provider, identity));
            return await AdmitAsync(owner, cancellationToken);
        }

        var payload = JsonSerializer.Serialize(new UnlinkedIdentity(request.Provider, identity));
        return new OutsideSignIn(null, tickets.Issue(TicketPurpose.UnlinkedIdentity, payload: payload));
    }

    /// <summary>The user who gets the identity without being asked: a new one, or one who has no other way in.</summary>
    private async Task<User?> FindOwnerAsync(ArriveFromOutside request, CancellationToken cancellation)
    {
        var (email, isVerified) = (request.Identity.Email, request.Identity.IsEmailVerified);
        if (await database.Users.WithAddress(email).SingleOrDefaultAsync(cancellation) is { } user)
        {
            return isVerified && !await credentials.HasAnyAsync(user, cancellation) ? user : null;
        }

        return request.CreatesUsers && await addresses.FreeAsync(email, null, cancellation) is { Failed: false } free
            ? database.Add(User.Create(free.Value, clock.GetUtcNow(), isVerified)).Entity
            : null;
    }

    private async Task<Result<OutsideSignIn>> AdmitAsync(User user, CancellationToken cancellation) =>
        (await guard.AdmitAsync(user, cancellation)).Map(progress => new OutsideSignIn(progress));
}
