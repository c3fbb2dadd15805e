using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class GetUserHandler(AccountsDbContext database, ActorContext actors) : IHandler<GetUser, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(GetUser request, CancellationToken cancellationToken)
    {
        var asked = database.Users.SeenBy(actors.Current).Where(user => user.Id == request.Id);
        return await asked.AsAccounts().SingleOrDefaultAsync(cancellationToken) is { } account ? account : UserErrors.NotFound;
    }
}

internal sealed class GetUsersHandler(AccountsDbContext database) : IHandler<GetUsers, IReadOnlyList<UserAccount>>
{
    public async Task<Result<IReadOnlyList<UserAccount>>> Handle(GetUsers request, CancellationToken cancellationToken) =>
        await database.Users.Where(user => request.Ids.Contains(user.Id)).AsAccounts().ToListAsync(cancellationToken);
}
