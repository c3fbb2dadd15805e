using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Accounts.Application.Links;

/// <summary>Ends a reset, an invitation or a registration. It gives null if the user is to sign in through OpenID instead.</summary>
internal sealed record ChoosePassword(string? Token, NewPassword Password) : ICommand<SignInProgress?>
{
    public static TicketPurpose[] Purposes => [TicketPurpose.Reset, TicketPurpose.Invitation, TicketPurpose.Registration];

    public Permission Permission => AccountPermissions.SignIn;

    /// <summary>A reset works even where OpenID is the only way: it is how an admin gets back in when the provider fails.</summary>
    public static bool IsAskedFor(Ticket ticket, ISettings settings) =>
        ticket.Purpose == TicketPurpose.Reset || !OpenIdSettings.IsOnlyWay(settings);

    public override string ToString() => nameof(ChoosePassword);
}

internal sealed class ChoosePasswordHandler(
    AccountsDbContext database,
    Tickets tickets,
    Credentials credentials,
    Addresses addresses,
    SignInGuard guard,
    UnitOfWork unitOfWork,
    ISettings settings,
    TimeProvider clock) : IHandler<ChoosePassword, SignInProgress?>
{
    public async Task<Result<SignInProgress?>> Handle(ChoosePassword request, CancellationToken cancellationToken)
    {
        var ticket = await tickets.UseAsync(request.Token, ChoosePassword.Purposes, cancellationToken);
        if (ticket is null || (ticket.Purpose == TicketPurpose.Registration && !SignInSettings.AllowsRegistration(settings)))
        {
            return Ticket.Spent;
        }

        var user = ticket.UserId is null
            ? database.Add(User.Create((await addresses.FreeAsync(ticket.Email, null, cancellationToken)).Value, clock.GetUtcNow())).Entity
            : await database.Users.LoadAsync(ticket.UserId, cancellationToken);
        if (ticket.Email is not null)
        {
            await credentials.HandToOwnerOfAddressAsync(user, cancellationToken);
        }

        if (ticket.Reference is { } reference)
        {
            unitOfWork.Raise(new InvitationAccepted(user.Id, user.Email, reference));
        }

        if (!ChoosePassword.IsAskedFor(ticket, settings))
        {
            return Result<SignInProgress?>.Success(null);
        }

        await credentials.ResetPasswordAsync(user, request.Password.Check().Value, cancellationToken);
        return (await guard.AdmitAsync(user, cancellationToken)).Value;
    }
}
