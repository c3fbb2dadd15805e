using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <summary>Which addresses a user can have.</summary>
internal sealed class Addresses(AccountsDbContext database, SystemActor system)
{
    /// <param name="ownerId">The user who wants it; null for a new one.</param>
    public async Task<Result<EmailAddress>> FreeAsync(string? typed, Guid? ownerId, CancellationToken cancellation)
    {
        var email = EmailAddress.Parse(typed, allowLocalHost: true);
        if (email.Failed)
        {
            return email;
        }

        if (email.Value.Key == EmailAddress.KeyOf(system.Actor.Name))
        {
            return Error.Invalid("email", "reserved", Phrase.Of("Mila keeps the address {0} for itself.", email.Value));
        }

        return await database.Users.WithAddress(typed).AnyAsync(user => user.Id != ownerId, cancellation)
            ? Error.Invalid("email", "taken", Phrase.Of("There already is a user with the address {0}.", email.Value))
            : email;
    }
}
