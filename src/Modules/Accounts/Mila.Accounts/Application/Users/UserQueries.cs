using Mila.Accounts.Contracts;
using Mila.Accounts.Domain;

namespace Mila.Accounts.Application.Users;

internal static class UserQueries
{
    public static string KeyOf(string? typedAddress) => EmailAddress.KeyOf(TypedText.Line(typedAddress) ?? "");

    public static IQueryable<User> WithAddress(this IQueryable<User> users, string? typed)
    {
        var key = KeyOf(typed);
        return users.Where(user => user.EmailKey == key);
    }

    public static IQueryable<UserAccount> AsAccounts(this IQueryable<User> users) =>
        users.Select(user => new UserAccount(user.Id, user.Email, user.IsConfirmed));
}
