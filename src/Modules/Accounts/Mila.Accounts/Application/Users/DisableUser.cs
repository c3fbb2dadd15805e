using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>A disabled user is signed out and cannot sign in, and their API tokens rest until they are enabled again.</summary>
internal sealed record DisableUser(Guid Id, bool IsDisabled = true) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class DisableUserHandler(AccountsDbContext database, Tickets tickets) : IHandler<DisableUser>
{
    public async Task<Result<Unit>> Handle(DisableUser request, CancellationToken cancellationToken)
    {
        (await database.Users.LoadAsync(request.Id, cancellationToken)).SetDisabled(request.IsDisabled);
        if (request.IsDisabled)
        {
            await database.SignIns.Where(signIn => signIn.UserId == request.Id).ExecuteDeleteAsync(cancellationToken);
            await tickets.EndAllOfAsync(request.Id, cancellationToken);
        }

        return Result.Done;
    }
}
