using MediatR;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class ChangeUserEmailHandler(AccountsDbContext database, Addresses addresses) : IHandler<ChangeUserEmail>
{
    public async Task<Result<Unit>> Handle(ChangeUserEmail request, CancellationToken cancellationToken)
    {
        var user = await database.Users.LoadAsync(request.Id, cancellationToken);
        user.ChangeEmail((await addresses.FreeAsync(request.Email, user.Id, cancellationToken)).Value);
        return Result.Done;
    }
}
