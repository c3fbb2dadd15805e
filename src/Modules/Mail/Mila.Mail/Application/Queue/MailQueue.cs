using Microsoft.EntityFrameworkCore;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.Mail.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Infrastructure.Secrets;
using Mila.SharedKernel.Settings;

namespace Mila.Mail.Application.Queue;

internal sealed class MailQueue(
    MailDbContext database,
    DatabaseSession session,
    MailLayout layout,
    SecretBox secrets,
    ISettings settings,
    TimeProvider time,
    IEnumerable<IMailBlocklist> blocklists,
    DemoClub? demo = null) : IMailQueue
{
    private const int ChunkSize = 1000;

    public bool CanDeliver => demo is not null || settings.Get(MailSettings.Host).Length > 0;

    public async Task EnqueueAsync(IReadOnlyCollection<OutgoingMail> mails, CancellationToken cancellation)
    {
        if (!session.InTransaction)
        {
            throw new InvalidOperationException("Mail is queued inside the command that causes it.");
        }

        mails = await WithoutBlockedAsync(mails, cancellation);
        await StoreAsync([.. mails.SelectMany(mail => mail.Attachments).DistinctBy(attachment => attachment.Id)], cancellation);
        foreach (var chunk in mails.Select(ToQueued).Chunk(ChunkSize))
        {
            await database.CopyAsync(chunk, cancellation);
        }
    }

    private async Task<List<OutgoingMail>> WithoutBlockedAsync(IReadOnlyCollection<OutgoingMail> mails, CancellationToken cancellation)
    {
        Guid[] recipients = [.. mails.Select(mail => mail.UserId ?? mail.MemberId).OfType<Guid>()];
        HashSet<Guid?> blocked = [];
        foreach (var blocklist in blocklists.Where(_ => recipients.Length > 0))
        {
            blocked.UnionWith((await blocklist.BlockedAmongAsync(recipients, cancellation)).Cast<Guid?>());
        }

        return [.. mails.Where(mail => !blocked.Contains(mail.UserId ?? mail.MemberId))];
    }

    private async Task StoreAsync(List<MailAttachment> attachments, CancellationToken cancellation)
    {
        if (attachments.ConvertAll(attachment => attachment.Id) is [_, ..] ids)
        {
            var stored = await database.Attachments.Select(each => each.Id).Where(id => ids.Contains(id)).ToHashSetAsync(cancellation);
            await database.CopyAsync(attachments.FindAll(attachment => !stored.Contains(attachment.Id)), cancellation);
        }
    }

    private QueuedMail ToQueued(OutgoingMail mail)
    {
        var body = layout.BodyOf(mail);
        return new()
        {
            Recipient = mail.To,
            RecipientName = TypedText.Line(mail.ToName),
            Subject = layout.SubjectOf(mail),
            Text = mail.HoldsSignInLink ? secrets.Seal(body.Text) : body.Text,
            Html = mail.HoldsSignInLink ? secrets.Seal(body.Html) : body.Html,
            AttachmentIds = [.. mail.Attachments.Select(attachment => attachment.Id)],
            Kind = mail switch
            {
                { HoldsSignInLink: true } => MailKind.SignInLink,
                { IsBulk: true } => MailKind.Bulk,
                _ => MailKind.Single,
            },
            MemberId = mail.MemberId,
            UserId = mail.UserId,
            MentionedIds = [.. mail.Mentions.Select(mention => mention.Id)],
            MentionedAs = [.. mail.Mentions.Select(mention => mention.Name)],
            Reference = mail.Reference,
            UnsubscribeUrl = layout.UnsubscribeUrlOf(mail),
            ReplyTo = mail.ReplyTo?.Address,
            ReplyToUserId = mail.ReplyTo?.UserId,
            QueuedAt = time.GetUtcNow(),
        };
    }
}
