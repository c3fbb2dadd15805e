using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.FirstAdmin;

internal sealed record HasAdmin : IQuery<bool>
{
    public Permission Permission => RolePermissions.SetUp;
}

internal sealed class HasAdminHandler(AuthorizationDbContext database) : IHandler<HasAdmin, bool>
{
    public async Task<Result<bool>> Handle(HasAdmin request, CancellationToken cancellationToken) =>
        await database.AdminUsers().AnyAsync(cancellationToken);
}
