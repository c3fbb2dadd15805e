using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Application.SigningIn;

/// <summary>How far someone has come who has proved to be a user.</summary>
/// <param name="SecondStep">Set while the second factor is still owed: the user is not to be signed in yet.</param>
internal sealed record SignInProgress(UserAccount User, string? Language, SecretToken? SecondStep = null);

/// <summary>Every way of signing in passes here, so that none gets round a second factor or a disabled user.</summary>
internal sealed class SignInGuard(Credentials credentials, Tickets tickets)
{
    public static Error WayIsOff { get; } = Error.Conflict("way_is_off", Phrase.Of("This way of signing in is switched off."));

    public static Result<SignInProgress> AdmitWithBothFactors(User user) => user.IsDisabled
        ? Error.Conflict("disabled", Phrase.Of("This user is disabled. Please ask an admin of your club."))
        : new SignInProgress(user.ToAccount(), user.Language);

    public async Task<Result<SignInProgress>> AdmitAsync(User user, CancellationToken cancellation)
    {
        var owesSecondFactor = await credentials.HasSecondFactorAsync(user, cancellation);
        return AdmitWithBothFactors(user).Map(progress =>
            owesSecondFactor ? progress with { SecondStep = tickets.Issue(TicketPurpose.SecondStep, user.Id) } : progress);
    }
}
