using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class UserScopeCheck(AccountsDbContext database, ActorContext actors) : IScopeCheck
{
    public Error NotFound => UserErrors.NotFound;

    public bool AppliesTo(IAboutOneRecord request) => request is IAboutUser;

    public Task<bool> IsInScopeAsync(IAboutOneRecord request, CancellationToken cancellation)
    {
        var userId = ((IAboutUser)request).UserId;
        return database.Users.Matching(new UsersInScope(actors.Current, request.Permission))
            .AnyAsync(user => user.Id == userId, cancellation);
    }
}
