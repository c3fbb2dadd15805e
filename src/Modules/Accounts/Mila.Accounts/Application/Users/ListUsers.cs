using FluentValidation;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Accounts.Application.Users;

/// <param name="Query">Is looked for in the address, the user name and whatever the <see cref="IUserField"/>s say.</param>
internal sealed record ListUsers(string? Query, Paging Paging) : IQuery<Paged<UserRow>>
{
    public const int MaxQueryLength = 200;

    public Permission Permission => AccountPermissions.ManageUsers;
}

/// <param name="Cells">One for each <see cref="IUserField"/>, in their order.</param>
internal sealed record UserRow(UserStanding Standing, IReadOnlyList<string?> Cells)
{
    public UserAccount User => Standing.Account;
}

internal sealed class ListUsersValidator : AbstractValidator<ListUsers>
{
    public ListUsersValidator()
    {
        RuleFor(request => request.Query).AtMost(ListUsers.MaxQueryLength);
        RuleFor(request => request.Paging).WithinLimits();
    }
}

internal sealed class ListUsersHandler(AccountsDbContext database, UserStandings standings, IEnumerable<IUserField> fields)
    : IHandler<ListUsers, Paged<UserRow>>
{
    public async Task<Result<Paged<UserRow>>> Handle(ListUsers request, CancellationToken cancellationToken)
    {
        var users = database.Users.AsNoTracking();
        if (TypedText.Line(request.Query)?.ToLowerInvariant() is { } text)
        {
            List<Guid> found = [];
            foreach (var field in fields)
            {
                found.AddRange(await field.SearchAsync(text, cancellationToken));
            }

            users = users.Where(user => user.EmailKey.Contains(text) || user.UserNameKey!.Contains(text) || found.Contains(user.Id));
        }

        var page = await users.OrderBy(user => user.EmailKey).ToPageAsync(request.Paging, users, cancellationToken);
        var standing = await standings.OfAsync(page.Items, cancellationToken);
        List<IReadOnlyDictionary<Guid, string>> columns = [];
        foreach (var field in fields.OrderBy(field => field.Order))
        {
            columns.Add(await field.CellsAsync([.. page.Items.Select(user => user.Id)], cancellationToken));
        }

        return page.Map(user => new UserRow(standing[user.Id], columns.ConvertAll(column => column.GetValueOrDefault(user.Id))));
    }
}
