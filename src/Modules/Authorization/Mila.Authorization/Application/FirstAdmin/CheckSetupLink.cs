using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Authorization.Application.Roles;
using Mila.Authorization.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Authorization.Application.FirstAdmin;

/// <summary>Fails unless the link can create the first admin. It uses nothing up.</summary>
internal sealed record CheckSetupLink(string? Token) : IQuery<Unit>
{
    public Permission Permission => RolePermissions.SetUp;
}

internal sealed class CheckSetupLinkHandler(AuthorizationDbContext database) : IHandler<CheckSetupLink, Unit>
{
    public async Task<Result<Unit>> Handle(CheckSetupLink request, CancellationToken cancellationToken)
    {
        if (await database.AdminUsers().AnyAsync(cancellationToken))
        {
            return Error.NotFound(Phrase.Of("Mila is already set up, so this link no longer works. Please sign in."));
        }

        var hash = SecretToken.HashOf(request.Token);
        return await database.SetupLinks.AnyAsync(link => link.TokenHash == hash, cancellationToken)
            ? Result.Done
            : Error.NotFound(Phrase.Of("Copy the whole set-up link from Mila’s console, or restart Mila for a new one."));
    }
}
