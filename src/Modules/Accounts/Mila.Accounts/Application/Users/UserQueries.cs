using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Accounts.Application.Users;

internal static class UserQueries
{
    public static string KeyOf(string? typedAddress) => EmailAddress.KeyOf(TypedText.Line(typedAddress) ?? "");

    public static IQueryable<User> WithAddress(this IQueryable<User> users, string? typed)
    {
        var key = KeyOf(typed);
        return users.Where(user => user.EmailKey == key);
    }

    public static IQueryable<User> Named(this IQueryable<User> users, SignInName name) =>
        users.Where(user => user.EmailKey == name.Key || user.UserNameKey == name.Key || user.MobileKey == name.Key);

    public static IQueryable<User> SeenBy(this IQueryable<User> users, Actor actor) =>
        users.Matching(new UsersInScope(actor, AccountPermissions.OwnUser));

    /// <summary>Ends the request as not found if there is no such user.</summary>
    public static async Task<User> LoadAsync(this IQueryable<User> users, Guid? id, CancellationToken cancellation) =>
        await users.SingleOrDefaultAsync(user => user.Id == id, cancellation) ?? throw new RuleViolationException(UserErrors.NotFound);

    public static IQueryable<UserAccount> AsAccounts(this IQueryable<User> users) =>
        users.Select(user => new UserAccount(user.Id, user.Email, user.IsConfirmed, user.IsDisabled));
}

internal static class UserErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such user."));

    public static Error NoSuchAddress(string email) => Error.NotFound(Phrase.Of("There is no user with the address {0}.", email));
}
