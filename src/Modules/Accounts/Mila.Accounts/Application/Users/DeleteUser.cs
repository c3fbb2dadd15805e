using MediatR;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class DeleteUserHandler(AccountsDbContext database) : IHandler<DeleteUser>
{
    public async Task<Result<Unit>> Handle(DeleteUser request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(request.Id, cancellationToken);
        user.Delete();
        database.Remove(user);
        return Result.Done;
    }
}
