using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class GetUserHandler(AccountsDbContext db) : IHandler<GetUser, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(GetUser request, CancellationToken cancellationToken) =>
        await db.Users.Where(user => user.Id == request.Id).AsAccounts().SingleOrDefaultAsync(cancellationToken) is { } account
            ? account
            : Error.NotFound(Phrase.Of("There is no such user."));
}
