using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;

namespace Mila.Mail.Application.Queue;

internal static class MailQueries
{
    public static IQueryable<MailResult> AsResults(this IQueryable<QueuedMail> mails) => mails.Select(each => new MailResult(
        each.Id,
        each.Recipient,
        each.RecipientName,
        each.MemberId,
        each.Subject,
        each.Status,
        each.LastAttemptAt ?? each.QueuedAt,
        ReasonOf(each.Fault, each.FaultDetail)));

    public static async Task<MailCounts> CountByStatusAsync(this IQueryable<QueuedMail> mails, CancellationToken cancellation)
    {
        var counts = await mails.GroupBy(each => each.Status).Select(same => new { same.Key, Count = same.Count() })
            .ToDictionaryAsync(status => status.Key, status => status.Count, cancellation);
        return new(
            counts.GetValueOrDefault(MailStatus.Waiting),
            counts.GetValueOrDefault(MailStatus.Sent),
            counts.GetValueOrDefault(MailStatus.Failed));
    }

    /// <summary>Makes all that has not been sent due at once.</summary>
    public static Task<int> RetryAsync(this IQueryable<QueuedMail> mails, CancellationToken cancellation) => mails
        .Where(each => each.Status != MailStatus.Sent)
        .ExecuteUpdateAsync(
            retried => retried
                .SetProperty(each => each.Status, MailStatus.Waiting)
                .SetProperty(each => each.Attempts, 0)
                .SetProperty(each => each.NextAttemptAt, (DateTimeOffset?)null),
            cancellation);

    private static Phrase? ReasonOf(MailFault? fault, string? detail) => fault?.Explain(detail);
}
