using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>Gives the token of a new link; null if the club has an admin.</summary>
internal sealed record IssueSetupLink : ICommand<SecretToken?>
{
    public Permission Permission => RolePermissions.Manage;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class IssueSetupLinkHandler(AuthorizationDbContext database, DatabaseSession session)
    : IHandler<IssueSetupLink, SecretToken?>
{
    public async Task<Result<SecretToken?>> Handle(IssueSetupLink request, CancellationToken cancellationToken)
    {
        await session.LockAsync(Admins.Lock, cancellationToken);
        if (await database.AdminUsers().AnyAsync(cancellationToken))
        {
            return Result<SecretToken?>.Success(null);
        }

        var token = SecretToken.New();
        database.SetupLinks.Add(new(token.Hash));
        return token;
    }
}
