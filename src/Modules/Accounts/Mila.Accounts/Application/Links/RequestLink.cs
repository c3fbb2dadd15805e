using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Links;

/// <summary>Mails a link to whoever the name stands for. The answer is the same if it stands for nobody.</summary>
/// <param name="Email">An address; but for a registration, also a user name or a mobile number.</param>
internal sealed record RequestLink(WantedLink Wanted, string? Email, string ReturnUrl = "/") : ICommand
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;
}

internal enum WantedLink
{
    Reset,
    MagicLink,
    Registration,
}

internal sealed class RequestLinkValidator : AbstractValidator<RequestLink>
{
    public RequestLinkValidator() => RuleFor(request => request.Email).Required().AtMost(EmailAddress.MaxLength);
}

internal sealed class RequestLinkHandler(AccountsDbContext database, MailAllowance allowance, AccountMails mails, ISettings settings)
    : IHandler<RequestLink>
{
    public async Task<Result<Unit>> Handle(RequestLink request, CancellationToken cancellationToken)
    {
        if (!request.Wanted.IsOffered(settings))
        {
            return SignInGuard.WayIsOff;
        }

        var newcomer = request.Wanted == WantedLink.Registration ? EmailAddress.Parse(request.Email).Value : null;
        var name = SignInName.Read(request.Email, settings.Get(ClubSettings.Country));
        var user = await database.Users.Named(name).SingleOrDefaultAsync(cancellationToken);
        if (!await allowance.TryUseAsync(user?.EmailKey ?? name.Key, cancellationToken))
        {
            return Result.Done;
        }

        if (user is null && newcomer is not null)
        {
            await mails.SendRegistrationAsync(newcomer, cancellationToken);
        }
        else if (user is { IsDisabled: false } && request.Wanted == WantedLink.MagicLink)
        {
            await mails.SendMagicLinkAsync(user, request.ReturnUrl, cancellationToken);
        }
        else if (user is { IsDisabled: false })
        {
            // Whoever registers a second time has forgotten their password.
            await mails.SendResetAsync(user, cancellationToken);
        }

        return Result.Done;
    }
}

internal static class WantedLinks
{
    public static bool IsOffered(this WantedLink wanted, ISettings settings) => wanted switch
    {
        WantedLink.MagicLink => SignInSettings.AllowsMagicLink(settings),
        WantedLink.Registration => SignInSettings.AllowsRegistration(settings),
        _ => !OpenIdSettings.IsOnlyWay(settings),
    };
}
