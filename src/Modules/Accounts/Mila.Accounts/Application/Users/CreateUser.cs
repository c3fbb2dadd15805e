using Mila.Accounts.Application.SigningIn;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

internal sealed class CreateUserHandler(
    AccountsDbContext database, Passwords passwords, Addresses addresses, UserLockouts lockouts, TimeProvider clock)
    : IHandler<CreateUser, UserAccount>
{
    public async Task<Result<UserAccount>> Handle(CreateUser request, CancellationToken cancellationToken)
    {
        var email = await addresses.FreeAsync(request.Email, null, cancellationToken);
        var password = request.Password?.Check();
        List<Error> errors = [.. email.Errors, .. password?.Errors ?? []];
        if (errors.Count > 0)
        {
            return errors;
        }

        var user = User.Create(email.Value, clock.GetUtcNow());
        if (password is not null)
        {
            await lockouts.LiftForNewPasswordAsync(user, cancellationToken);
            passwords.Set(user, password.Value);
        }

        database.Users.Add(user);
        return user.ToAccount();
    }
}
