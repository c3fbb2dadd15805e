using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Links;
using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Identities;

/// <summary>Links the waiting identity to the actor, who has signed in their usual way.</summary>
internal sealed record ClaimIdentity(string? Ticket) : ICommand, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;

    public WriteLock Lock => WriteLock.None;
}

/// <summary>
/// Signs in the user who has the identity's address, and links it unless a second factor is still owed. Wrong gives null.
/// </summary>
internal sealed record ClaimIdentityByPassword(string? Ticket, string? Password) : ICommand<SignInProgress?>
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;

    public override string ToString() => nameof(ClaimIdentityByPassword);
}

/// <summary>Mails the user who has the identity's address, if there is one, a link that signs in and leads on to the claim.</summary>
internal sealed record ClaimIdentityByMail(string? Ticket, string ClaimUrl) : ICommand
{
    public Permission Permission => AccountPermissions.SignIn;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class ClaimIdentityHandler(
    AccountsDbContext database,
    Tickets tickets,
    ActorContext actors,
    PasswordCheck check,
    SignInGuard guard,
    MailAllowance allowance,
    AccountMails mails)
    : IHandler<ClaimIdentity>, IHandler<ClaimIdentityByPassword, SignInProgress?>, IHandler<ClaimIdentityByMail>
{
    public async Task<Result<Unit>> Handle(ClaimIdentity request, CancellationToken cancellationToken)
    {
        await LinkAsync(request.Ticket, await database.Users.LoadAsync(actors.Current.UserId, cancellationToken), cancellationToken);
        return Result.Done;
    }

    public async Task<Result<SignInProgress?>> Handle(ClaimIdentityByPassword request, CancellationToken cancellationToken)
    {
        var email = await AddressAsync(request.Ticket, cancellationToken);
        if ((await check.RunAsync(email, request.Password, cancellationToken)).Value is not { } user)
        {
            return Result<SignInProgress?>.Success(null);
        }

        var progress = (await guard.AdmitAsync(user, cancellationToken)).Value;
        if (progress.SecondStep is null)
        {
            await LinkAsync(request.Ticket, user, cancellationToken);
        }

        return progress;
    }

    public async Task<Result<Unit>> Handle(ClaimIdentityByMail request, CancellationToken cancellationToken)
    {
        var email = await AddressAsync(request.Ticket, cancellationToken);
        if (await allowance.TryUseAsync(UserQueries.KeyOf(email), cancellationToken)
            && await database.Users.WithAddress(email).SingleOrDefaultAsync(cancellationToken) is { IsDisabled: false } user)
        {
            await mails.SendMagicLinkAsync(user, request.ClaimUrl, cancellationToken);
        }

        return Result.Done;
    }

    private async Task<string?> AddressAsync(string? ticket, CancellationToken cancellation) =>
        UnlinkedIdentity.In(await tickets.FindAsync(ticket, [TicketPurpose.UnlinkedIdentity], cancellation)).Identity.Email;

    private async Task LinkAsync(string? ticket, User user, CancellationToken cancellation)
    {
        var (provider, identity) = UnlinkedIdentity.In(await tickets.UseAsync(ticket, [TicketPurpose.UnlinkedIdentity], cancellation));
        if (await database.Identities.MatchAsync(identity, cancellation) is not null)
        {
            throw new RuleViolationException(IdentityQueries.Taken);
        }

        database.Add(LinkedIdentity.Link(user.Id, provider, identity));
    }
}
