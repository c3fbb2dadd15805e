using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed record GetUserStanding(Guid Id) : IQuery<UserStanding>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class GetUserStandingHandler(AccountsDbContext database, UserStandings standings) : IHandler<GetUserStanding, UserStanding>
{
    public async Task<Result<UserStanding>> Handle(GetUserStanding request, CancellationToken cancellationToken)
    {
        var user = await database.Users.AsNoTracking().LoadAsync(request.Id, cancellationToken);
        return (await standings.OfAsync([user], cancellationToken))[user.Id];
    }
}
