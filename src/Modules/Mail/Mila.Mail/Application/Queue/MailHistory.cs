using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Mail.Application.Queue;

internal sealed class MailHistory(MailDbContext database) : IMailHistory
{
    public Task<MailCounts> CountAsync(Guid reference, CancellationToken cancellation) =>
        database.Mails.Where(each => each.Reference == reference).CountByStatusAsync(cancellation);

    public Task<Paged<MailResult>> ListAsync(Guid reference, Paging paging, CancellationToken cancellation) => database.Mails
        .Where(each => each.Reference == reference)
        .OrderBy(each => each.Status != MailStatus.Failed)
            .ThenBy(each => each.Status != MailStatus.Waiting)
            .ThenBy(each => each.Id)
        .AsResults().ToPageAsync(paging, cancellation);

    public async Task<IReadOnlyList<MailResult>> OfMemberAsync(Guid memberId, CancellationToken cancellation) =>
        await database.Mails.Where(each => each.MemberId == memberId)
            .OrderByDescending(each => each.Id)
            .AsResults()
            .ToListAsync(cancellation);

    public Task<int> RetryAsync(Guid reference, CancellationToken cancellation) =>
        database.Mails.Where(each => each.Reference == reference && each.Status == MailStatus.Failed).RetryAsync(cancellation);

    public Task EraseAsync(IReadOnlyList<Guid> membersOrReferences, CancellationToken cancellation) => database.Mails
        .Where(each => membersOrReferences.Contains(each.MemberId!.Value) || membersOrReferences.Contains(each.Reference!.Value))
        .ExecuteDeleteAsync(cancellation);
}
