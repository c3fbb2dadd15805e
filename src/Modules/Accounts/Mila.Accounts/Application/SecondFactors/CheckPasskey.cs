using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>A passkey is a second factor, and enough on its own: the device has asked for a PIN or a finger.</summary>
internal sealed record CheckPasskey(string? SecondStep, string? Challenge, string? Answer) : ICommand<SignInProgress>
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(CheckPasskey);
}

internal sealed class CheckPasskeyHandler(AccountsDbContext database, WebAuthn webAuthn, Tickets tickets, ISettings settings)
    : IHandler<CheckPasskey, SignInProgress>
{
    public async Task<Result<SignInProgress>> Handle(CheckPasskey request, CancellationToken cancellationToken)
    {
        var challenge = await tickets.UseAsync(request.Challenge, [TicketPurpose.PasskeyChallenge], cancellationToken);
        if (challenge is not { UserId: null })
        {
            return Ticket.TimedOut;
        }

        var (user, credentialId, record) = (await webAuthn.ReadProofAsync(request.Answer, challenge.Payload)).Value;
        var step = await tickets.UseAsync(request.SecondStep, [TicketPurpose.SecondStep], cancellationToken);
        if (step?.UserId != user.Id && OpenIdSettings.IsOnlyWay(settings))
        {
            return SignInGuard.WayIsOff;
        }

        var used = await database.Passkeys.SingleAsync(passkey => passkey.CredentialId == credentialId, cancellationToken);
        used.NoteUse(record);
        return SignInGuard.AdmitWithBothFactors(user);
    }
}
