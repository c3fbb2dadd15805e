using Microsoft.EntityFrameworkCore;
using Mila.Mail.Application.Queue;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Delivery;

/// <summary>Tries the most urgent mail that is due, and answers whether another is worth trying.</summary>
internal sealed record DeliverNextMail : ICommand<bool>
{
    public Permission Permission => MailPermissions.Manage;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class DeliverNextMailHandler(
    MailDbContext database,
    DatabaseSession session,
    SmtpSession smtp,
    SecretBox secrets,
    ISettings settings,
    TimeProvider time,
    DemoClub? demo = null) : IHandler<DeliverNextMail, bool>
{
    public async Task<Result<bool>> Handle(DeliverNextMail request, CancellationToken cancellationToken)
    {
        // One mail at a time across all processes, so that the rate holds for them together.
        await session.LockAsync("mail.delivery", cancellationToken);
        var now = time.GetUtcNow();

        // A later time than any pause leads to was set by a wrong clock.
        var latest = now.AddMinutes(QueuedMail.LongestPauseMinutes * 2);
        var due = await database.Mails.FromSql($"""
            SELECT * FROM mail.mails
            WHERE status = 'waiting' AND (next_attempt_at IS NULL OR next_attempt_at <= {now} OR next_attempt_at > {latest})
            ORDER BY kind, id LIMIT 1 FOR UPDATE SKIP LOCKED
            """).ToListAsync(cancellationToken);
        if (due is not [var next] || (next.Kind != MailKind.SignInLink && await IsRateReachedAsync(now, cancellationToken)))
        {
            return false;
        }

        var failure = demo is null ? await smtp.SendAsync(await OpenAsync(next, cancellationToken)) : null;

        // The other mail comes second: had it gone first, it might have been the last that a sending limit allowed.
        var other = failure?.IfOthersGo is not null && next.Attempts > 0 ? await TryAnotherAsync(next, now, cancellationToken) : null;
        failure = other?.Status == MailStatus.Sent ? failure?.IfOthersGo : failure;
        next.RecordAttempt(failure, time.GetUtcNow());
        if (failure is not { FailureKind: FailureKind.Outage })
        {
            return true;
        }

        if (other?.Status == MailStatus.Waiting)
        {
            other.WaitFor(next);
        }

        await HoldBackOthersAsync(next, cancellationToken);
        return false;
    }

    // The one that was tried longest ago, since several recipients may be refused alike.
    private async Task<QueuedMail?> TryAnotherAsync(QueuedMail refused, DateTimeOffset now, CancellationToken cancellation)
    {
        var others = await database.Mails.FromSql($"""
            SELECT * FROM mail.mails
            WHERE status = 'waiting' AND recipient <> {refused.Recipient} AND (next_attempt_at IS NULL OR next_attempt_at <= {now})
            ORDER BY last_attempt_at NULLS FIRST, kind, id LIMIT 1 FOR UPDATE SKIP LOCKED
            """).ToListAsync(cancellation);
        if (others is not [var other])
        {
            return null;
        }

        other.RecordAttempt(await smtp.SendAsync(await OpenAsync(other, cancellation)), time.GetUtcNow());
        return other;
    }

    private async Task<bool> IsRateReachedAsync(DateTimeOffset now, CancellationToken cancellation)
    {
        var (since, until) = (now.AddMinutes(-1), now.AddMinutes(1));
        return await database.Mails.CountAsync(each => each.LastAttemptAt > since && each.LastAttemptAt < until, cancellation)
            >= (settings.Get(MailSettings.PerMinute) ?? MailSettings.DefaultPerMinute);
    }

    private async Task<Envelope> OpenAsync(QueuedMail queued, CancellationToken cancellation)
    {
        List<MailAttachment> attachments = queued.AttachmentIds is [_, ..] ids
            ? await database.Attachments.AsNoTracking()
                .Where(each => ids.Contains(each.Id))
                .OrderBy(each => each.Id)
                .ToListAsync(cancellation)
            : [];
        return new(queued.Id, queued.Recipient, queued.RecipientName, queued.Subject, queued.Open(secrets), attachments)
        {
            UnsubscribeUrl = queued.UnsubscribeUrl,
            ReplyTo = queued.ReplyTo,
        };
    }

    // A wrong password tried once for each waiting mail would get the account locked.
    // Delivery holds a mail, so it waits for no other: whoever has locked that may be waiting for this one.
    private Task<int> HoldBackOthersAsync(QueuedMail tried, CancellationToken cancellation) => database.Mails
        .Where(other => database.Database
            .SqlQuery<Guid>($"""SELECT id AS "Value" FROM mail.mails WHERE status = 'waiting' FOR UPDATE SKIP LOCKED""")
            .Contains(other.Id) && other.Id != tried.Id)
        .ExecuteUpdateAsync(
            other => other
                .SetProperty(each => each.NextAttemptAt, tried.NextAttemptAt)
                .SetProperty(each => each.Fault, tried.Fault)
                .SetProperty(each => each.FaultDetail, tried.FaultDetail),
            cancellation);
}
