using FluentValidation;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>Gives the recovery codes if the user has none yet.</summary>
/// <param name="Answer">The device's, as JSON.</param>
internal sealed record AddPasskey(string? Name, string? Challenge, string? Answer) : ICommand<IReadOnlyList<string>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class AddPasskeyValidator : AbstractValidator<AddPasskey>
{
    public AddPasskeyValidator() => RuleFor(request => request.Name).AtMost(Passkey.MaxNameLength);
}

internal sealed class AddPasskeyHandler(
    AccountsDbContext database, WebAuthn webAuthn, Tickets tickets, OneTimeCodes codes, ActorContext actors, TimeProvider clock)
    : IHandler<AddPasskey, IReadOnlyList<string>>
{
    public async Task<Result<IReadOnlyList<string>>> Handle(AddPasskey request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(actors.Current.UserId, cancellationToken);
        var challenge = await tickets.UseAsync(request.Challenge, [TicketPurpose.PasskeyChallenge], cancellationToken);
        if (challenge?.UserId != user.Id)
        {
            return Ticket.TimedOut;
        }

        var (credentialId, record) = (await webAuthn.ReadNewKeyAsync(request.Answer, challenge.Payload)).Value;
        database.Add(Passkey.Add(user.Id, TypedText.Line(request.Name) ?? "Passkey", credentialId, record, clock.GetUtcNow()));
        return Result.Of(codes.FirstRecoveryCodes(user));
    }
}
