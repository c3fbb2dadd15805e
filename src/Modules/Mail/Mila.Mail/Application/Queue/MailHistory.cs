using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Mail.Application.Queue;

internal sealed class MailHistory(MailDbContext database) : IMailHistory
{
    public Task<MailCounts> CountAsync(MailFilter filter, CancellationToken cancellation) =>
        Matching(filter).CountByStatusAsync(cancellation);

    public Task<Paged<MailResult>> ListAsync(MailFilter filter, Paging paging, CancellationToken cancellation) => Matching(filter)
        .OrderBy(each => each.Status != MailStatus.Failed)
            .ThenBy(each => each.Status != MailStatus.Waiting)
            .ThenBy(each => each.Id)
        .AsResults().ToPageAsync(paging, cancellation);

    public async Task<IReadOnlyList<MailResult>> OfMemberAsync(Guid memberId, CancellationToken cancellation) =>
        await database.Mails.Where(each => each.MemberId == memberId && each.UserId == null)
            .OrderByDescending(each => each.Id)
            .AsResults()
            .ToListAsync(cancellation);

    public Task<int> RetryAsync(MailFilter filter, CancellationToken cancellation) =>
        Matching(filter).Where(each => each.Status == MailStatus.Failed).RetryAsync(cancellation);

    // An earlier release's notice to a former address names the new one.
    public Task TieToUsersAsync(IReadOnlyDictionary<string, Guid> usersByAddress, CancellationToken cancellation) =>
        database.Database.ExecuteSqlAsync(
            $"""
            UPDATE mail.mails SET user_id = users.id
            FROM unnest({usersByAddress.Keys.ToArray()}, {usersByAddress.Values.ToArray()}) AS users (address, id)
            WHERE user_id IS NULL AND member_id IS NULL AND reference IS NULL AND CASE kind
                WHEN {(int)MailKind.SignInLink} THEN lower(recipient) = lower(address)
                ELSE subject NOT LIKE 'Test: %' AND strpos(text, ' ' || address) > 0 END
            """,
            cancellation);

    public Task<int> DiscardUnsentAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation) => database.Mails
        .Where(each => each.Status != MailStatus.Sent)
        .Where(each => ids.Contains(each.MemberId!.Value) || ids.Contains(each.UserId!.Value) || ids.Contains(each.Reference!.Value))
        .ExecuteDeleteAsync(cancellation);

    public Task EraseAsync(IReadOnlyList<Guid> membersOrReferences, CancellationToken cancellation) => database.Mails
        .Where(each => membersOrReferences.Contains(each.MemberId!.Value) || membersOrReferences.Contains(each.Reference!.Value))
        .ExecuteDeleteAsync(cancellation);

    private IQueryable<QueuedMail> Matching(MailFilter filter)
    {
        var mails = database.Mails.Where(each => each.Reference == filter.Reference);
        if (filter.OnlyMembers?.ToArray() is not { } members)
        {
            return mails;
        }

        return mails.Where(each => members.Contains(each.MemberId!.Value) && each.MentionedIds.All(id => members.Contains(id)));
    }
}
