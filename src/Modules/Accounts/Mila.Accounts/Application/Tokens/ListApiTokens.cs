using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Tokens;

/// <summary>The actor's tokens that still work, newest first.</summary>
internal sealed record ListApiTokens : IQuery<IReadOnlyList<ApiTokenRow>>, IAboutActingUser
{
    public Permission Permission => AccountPermissions.OwnUser;
}

internal sealed record ApiTokenRow(Guid Id, string? Name, bool IsReadOnly, DateTimeOffset IssuedAt, DateTimeOffset? ExpiresAt);

internal sealed class ListApiTokensHandler(AccountsDbContext database, ActorContext actors, TimeProvider clock)
    : IHandler<ListApiTokens, IReadOnlyList<ApiTokenRow>>
{
    public async Task<Result<IReadOnlyList<ApiTokenRow>>> Handle(ListApiTokens request, CancellationToken cancellationToken)
    {
        var (userId, now) = (actors.Current.UserId, clock.GetUtcNow());
        return await database.ApiTokens.Where(token => token.UserId == userId && (token.ExpiresAt == null || now < token.ExpiresAt))
            .OrderByDescending(token => token.Id)
            .Select(token => new ApiTokenRow(token.Id, token.Name, token.IsReadOnly, token.IssuedAt, token.ExpiresAt))
            .ToListAsync(cancellationToken);
    }
}
