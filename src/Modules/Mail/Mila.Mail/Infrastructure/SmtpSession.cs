using System.Diagnostics.CodeAnalysis;
using MailKit.Net.Smtp;
using MailKit.Security;
using Mila.Mail.Contracts;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;
using MimeKit;

namespace Mila.Mail.Infrastructure;

internal sealed record Envelope(
    Guid Id, string To, string? ToName, string Subject, MailBody Body, IReadOnlyList<MailAttachment> Attachments);

/// <summary>One connection to the mail server, opened with the first mail and kept for those that follow.</summary>
internal sealed class SmtpSession(ISettings settings, BaseUrl baseUrl, TimeProvider time) : IAsyncDisposable, IDisposable
{
    private const int TimeoutMilliseconds = 30_000;

    private SmtpClient? _client;

    /// <summary>Cannot be cancelled: a mail that is broken off may have arrived, and would then arrive twice.</summary>
    /// <returns>Null if the server has accepted the mail.</returns>
    public async Task<DeliveryFailure?> SendAsync(Envelope envelope)
    {
        var step = SmtpStep.Connecting;
        try
        {
            if (_client is null)
            {
                _client = CreateClient();
                await ConnectAsync(_client);
                step = SmtpStep.SigningIn;
                if (settings.Get(MailSettings.Username) is { Length: > 0 } username)
                {
                    await _client.AuthenticateAsync(username, settings.Get(MailSettings.Password));
                }
            }

            step = SmtpStep.Sending;
            using var message = Compose(envelope);
            await _client.SendAsync(message);
            return null;
        }
        catch (Exception exception) when (SmtpFailures.Classify(exception, step) is { } failure)
        {
            if (failure.FailureKind == FailureKind.Outage || _client?.IsConnected != true)
            {
                Dispose();
            }

            return failure;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_client is { IsConnected: true })
        {
            await _client.DisconnectAsync(quit: true);
        }

        Dispose();
    }

    public void Dispose()
    {
        _client?.Dispose();
        _client = null;
    }

    [SuppressMessage("Security", "CA5359", Justification = "The operator has switched the check off for a self-signed relay.")]
    private SmtpClient CreateClient() => new()
    {
        Timeout = TimeoutMilliseconds,

        // Servers refuse a greeting of "localhost". MailKit falls back on the machine's name.
        LocalDomain = baseUrl.Value.IdnHost == "localhost" ? null : baseUrl.Value.IdnHost,

        // As in browsers: a revocation list that cannot be fetched would stop all mail.
        CheckCertificateRevocation = false,
        ServerCertificateValidationCallback = settings.Get(MailSettings.VerifyPeer) ? null : (_, _, _, _) => true,
    };

    private Task ConnectAsync(SmtpClient client)
    {
        var (usualPort, security) = settings.Get(MailSettings.Security) switch
        {
            SmtpSecurity.Ssl => (465, SecureSocketOptions.SslOnConnect),
            SmtpSecurity.None => (25, SecureSocketOptions.None),
            _ => (587, SecureSocketOptions.StartTls),
        };
        return client.ConnectAsync(settings.Get(MailSettings.Host), settings.Get(MailSettings.Port) ?? usualPort, security);
    }

    private MimeMessage Compose(Envelope envelope)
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

        var sender = new MailboxAddress(settings.Get(MailSettings.FromName), settings.Get(MailSettings.FromEmail));
        return new([sender], [new MailboxAddress(envelope.ToName, envelope.To)], envelope.Subject, body.ToMessageBody())
        {
            // The same on every attempt, so that a mail program can tell a repeat.
            MessageId = $"{envelope.Id:N}@{sender.Domain}",
            Date = time.GetUtcNow(),
        };
    }
}
