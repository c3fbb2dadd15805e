using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Application.Users;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Tokens;

internal sealed record IssueApiToken(string Email) : ICommand<SecretToken>
{
    public Permission Permission => AccountPermissions.ManageUsers;
}

internal sealed class IssueApiTokenHandler(AccountsDbContext db, TimeProvider clock) : IHandler<IssueApiToken, SecretToken>
{
    public async Task<Result<SecretToken>> Handle(IssueApiToken request, CancellationToken cancellationToken)
    {
        if (await db.Users.WithAddress(request.Email).SingleOrDefaultAsync(cancellationToken) is not { } user)
        {
            return Error.NotFound(Phrase.Of("There is no user with the address {0}.", request.Email));
        }

        var token = SecretToken.New(ApiToken.Prefix);
        db.ApiTokens.Add(ApiToken.Issue(user.Id, token, clock.GetUtcNow()));
        return token;
    }
}
