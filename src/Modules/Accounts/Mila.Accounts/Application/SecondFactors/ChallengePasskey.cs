using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>What the browser needs to make a passkey for the actor.</summary>
internal sealed record ChallengeNewPasskey : ICommand<PasskeyChallenge>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

/// <summary>What the browser needs to sign in with a passkey.</summary>
internal sealed record ChallengePasskey(string? SecondStep) : ICommand<PasskeyChallenge>
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(ChallengePasskey);
}

/// <param name="Options">WebAuthn's options, as JSON.</param>
/// <param name="Ticket">Comes back with the device's answer, and works once.</param>
internal sealed record PasskeyChallenge(string Options, string Ticket);

internal sealed class ChallengePasskeyHandler(
    AccountsDbContext database, WebAuthn webAuthn, Tickets tickets, Throttle throttle, Client client, ActorContext actors)
    : IHandler<ChallengeNewPasskey, PasskeyChallenge>, IHandler<ChallengePasskey, PasskeyChallenge>
{
    public async Task<Result<PasskeyChallenge>> Handle(ChallengeNewPasskey request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        var (options, state) = await webAuthn.AskForNewKeyAsync(user);
        return new PasskeyChallenge(options, tickets.Issue(TicketPurpose.PasskeyChallenge, user.Id, payload: state).Text);
    }

    public async Task<Result<PasskeyChallenge>> Handle(ChallengePasskey request, CancellationToken cancellationToken)
    {
        if (!await throttle.TryUseAsync(Limit.PasskeyChallengesPerClient, client.Network, cancellationToken))
        {
            return Limit.Reached;
        }

        var step = await tickets.FindAsync(request.SecondStep, [TicketPurpose.SecondStep], cancellationToken);
        var (options, state) = await webAuthn.AskForProofAsync(
            step is null ? null : await database.Users.LoadAsync(step.UserId, cancellationToken));
        return new PasskeyChallenge(options, tickets.Issue(TicketPurpose.PasskeyChallenge, payload: state).Text);
    }
}
