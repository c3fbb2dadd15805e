using System.Globalization;
using Mila.Mail.Contracts;
using MimeKit;

namespace Mila.Mail.Infrastructure;

internal sealed record Envelope(
    Guid Id, string To, string? ToName, string Subject, MailBody Body, IReadOnlyList<MailAttachment> Attachments)
{
    public string? UnsubscribeUrl { get; init; }

    public string? ReplyTo { get; init; }
}

internal static class MailComposer
{
    public static MimeMessage Compose(Envelope envelope, MailboxAddress sender, DateTimeOffset now)
    {
        var message = new MimeMessage([sender], [new MailboxAddress(envelope.ToName, envelope.To)], envelope.Subject, BodyOf(envelope))
        {
            // The same on every attempt, so that a mail program can tell a repeat.
            MessageId = $"{envelope.Id:N}@{new IdnMapping().GetAscii(sender.Domain)}",
            Date = now,
        };
        if (envelope.ReplyTo is { } replyTo)
        {
            message.ReplyTo.Add(new MailboxAddress(null, replyTo));
        }

        if (envelope.UnsubscribeUrl is { } url)
        {
            var link = new UriBuilder(url) { Host = new Uri(url).IdnHost }.Uri;
            message.Headers.Add(HeaderId.ListUnsubscribe, $"<{link.AbsoluteUri}>");
            if (link.Scheme == Uri.UriSchemeHttps)
            {
                // RFC 8058 allows it only with HTTPS.
                message.Headers.Add(HeaderId.ListUnsubscribePost, "List-Unsubscribe=One-Click");
            }
        }

        return message;
    }

    private static MimeEntity BodyOf(Envelope envelope)
    {
        var body = new BodyBuilder { TextBody = envelope.Body.Text, HtmlBody = envelope.Body.Html };
        foreach (var attachment in envelope.Attachments)
        {
            // A file that calls itself a message or a multipart stays a file.
            var type = ContentType.TryParse(attachment.ContentType, out var given) && given.MediaType is not ("message" or "multipart")
                ? given
                : new("application", "octet-stream");
            body.Attachments.Add(new MimePart(type)
            {
                ContentDisposition = new(ContentDisposition.Attachment),
                FileName = attachment.FileName,
                Content = new MimeContent(new MemoryStream(attachment.Content)),
                ContentTransferEncoding = ContentEncoding.Base64,
            });
        }

        return body.ToMessageBody();
    }
}
