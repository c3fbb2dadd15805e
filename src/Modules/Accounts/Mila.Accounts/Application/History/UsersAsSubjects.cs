using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Infrastructure;
using Mila.SharedKernel.History;

namespace Mila.Accounts.Application.History;

internal sealed class UsersAsSubjects(AccountsDbContext database) : IHistorySubjects
{
    public async Task<IReadOnlyList<Subject>> NameAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) => await database.Users
        .Where(user => ids.Contains(user.Id))
        .Select(user => new Subject(user.Id, user.Email, $"/audit?about={user.Id}")).ToListAsync(cancellation);

    public async Task<IReadOnlyList<Guid>> SearchAsync(string pattern, CancellationToken cancellation) =>
        await database.Users.Where(user => EF.Functions.ILike(user.Email, pattern, @"\")).Select(user => user.Id).ToListAsync(cancellation);
}
