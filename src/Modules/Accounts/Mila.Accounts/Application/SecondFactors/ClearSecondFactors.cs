using MediatR;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.SecondFactors;

/// <summary>An admin's help for a user who has lost their device and their recovery codes.</summary>
internal sealed record ClearSecondFactors(Guid UserId) : ICommand
{
    public Permission Permission => AccountPermissions.ManageUsers;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class ClearSecondFactorsHandler(AccountsDbContext database, Credentials credentials) : IHandler<ClearSecondFactors>
{
    public async Task<Result<Unit>> Handle(ClearSecondFactors request, CancellationToken cancellationToken)
    {
        await credentials.RemoveSecondFactorsAsync(await database.Users.LoadAsync(request.UserId, cancellationToken), cancellationToken);
        return Result.Done;
    }
}
