using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Links;

/// <summary>Invites a user who exists already to choose a password. An earlier invitation stops working.</summary>
internal sealed record InviteUser(Guid Id) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class InviteUserHandler(AccountsDbContext database, AccountMails mails) : IHandler<InviteUser>
{
    public async Task<Result<Unit>> Handle(InviteUser request, CancellationToken cancellationToken)
    {
        mails.DemandMailServer();
        await database.Tickets.InvitationsOf(request.Id).ExecuteDeleteAsync(cancellationToken);
        await mails.InviteAsync(await database.Users.LoadAsync(request.Id, cancellationToken), cancellationToken);
        return Result.Done;
    }
}

internal sealed class InviteUsersHandler(AccountsDbContext database, AccountMails mails) : IHandler<InviteUsers, int>
{
    public async Task<Result<int>> Handle(InviteUsers request, CancellationToken cancellationToken)
    {
        mails.DemandMailServer();
        var keys = request.Invitees.Select(invitee => UserQueries.KeyOf(invitee.Email)).ToList();
        var taken = await database.Users.Select(user => user.EmailKey).Where(key => keys.Contains(key)).ToHashSetAsync(cancellationToken);
        var invitees = request.Invitees.Where(invitee => !taken.Contains(UserQueries.KeyOf(invitee.Email))).ToList();

        var references = invitees.ConvertAll(invitee => (Guid?)invitee.Reference);
        await database.Tickets.Where(earlier => references.Contains(earlier.Reference)).ExecuteDeleteAsync(cancellationToken);
        await mails.InviteAsync(invitees, cancellationToken);
        return invitees.Count;
    }
}
