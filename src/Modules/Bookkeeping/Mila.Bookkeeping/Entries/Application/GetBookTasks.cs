using Microsoft.EntityFrameworkCore;
using Mila.Bookkeeping.Entries.Domain;
using Mila.Bookkeeping.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Bookkeeping.Entries.Application;

/// <summary>The little that the start page needs.</summary>
internal sealed record GetBookTasks : IQuery<(BookCalendar Calendar, int Unfiled)>
{
    public Permission Permission => BookPermissions.Read;
}

internal sealed class GetBookTasksHandler(BookkeepingDbContext database, BookStore store)
    : IHandler<GetBookTasks, (BookCalendar Calendar, int Unfiled)>
{
    public async Task<Result<(BookCalendar Calendar, int Unfiled)>> Handle(GetBookTasks request, CancellationToken cancellationToken) =>
        (await store.CalendarAsync(cancellationToken), await database.Entries.NeedingCategory().CountAsync(cancellationToken));
}
