using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class FindUserHandler(AccountsDbContext database) : IHandler<FindUser, UserAccount?>
{
    public async Task<Result<UserAccount?>> Handle(FindUser request, CancellationToken cancellationToken) =>
        await database.Users.WithAddress(request.Email).AsAccounts().SingleOrDefaultAsync(cancellationToken);
}
