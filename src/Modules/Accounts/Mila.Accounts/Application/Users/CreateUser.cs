using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class CreateUserHandler(AccountsDbContext db, Passwords passwords, SystemActor system, TimeProvider clock)
    : IHandler<CreateUser, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(CreateUser request, CancellationToken cancellationToken)
    {
        var email = await FreeAddressAsync(request.Email, cancellationToken);
        var password = request.Password?.Check();
        List<Error> errors = [.. email.Errors, .. password?.Errors ?? []];
        if (errors.Count > 0)
        {
            return errors;
        }

        var user = User.CreateConfirmed(email.Value, clock.GetUtcNow());
        if (password is not null)
        {
            passwords.Set(user, password.Value);
        }

        db.Users.Add(user);
        return user.ToAccount();
    }

    private async Task<Result<EmailAddress>> FreeAddressAsync(string? typed, CancellationToken cancellation)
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

        return await db.Users.WithAddress(typed).AnyAsync(cancellation)
            ? Error.Invalid("email", "taken", Phrase.Of("There already is a user with the address {0}.", email.Value))
            : email;
    }
}
