using System.Diagnostics.CodeAnalysis;
using System.Text;
using MailKit.Net.Smtp;
using MailKit.Security;
using Mila.Mail.Domain;
using Mila.SharedKernel.Infrastructure.Modules;
using Mila.SharedKernel.Settings;
using MimeKit;
using MimeKit.IO;

namespace Mila.Mail.Infrastructure;

/// <summary>One connection to the mail server, opened with the first mail and kept for those that follow.</summary>
internal sealed class SmtpSession(ISettings settings, BaseUrl baseUrl, TimeProvider time) : IAsyncDisposable, IDisposable
{
    // RFC 5321, 4.5.3.2. A server may check a mail for minutes, and has mostly delivered it when its client gives up.
    private static readonly TimeSpan WaitForAnswer = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan WaitForAcceptance = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan WaitForFarewell = TimeSpan.FromSeconds(5);

    private SmtpClient? _client;

    /// <summary>For someone who waits, and whose mail is not tried again.</summary>
    public TimeSpan? Patience { get; init; }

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
            return await TransmitAsync(_client, envelope);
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
            _client.Timeout = (int)WaitForFarewell.TotalMilliseconds;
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
        Timeout = (int)(Patience ?? WaitForAnswer).TotalMilliseconds,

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

    // MailKit would send an oversized mail whole, and turn the letters of such an address into another address.
    private async Task<DeliveryFailure?> TransmitAsync(SmtpClient client, Envelope envelope)
    {
        var sender = new MailboxAddress(settings.Get(MailSettings.FromName), settings.Get(MailSettings.FromEmail));
        using var message = MailComposer.Compose(envelope, sender, time.GetUtcNow());
        var format = FormatOptions.Default.Clone();
        format.NewLineFormat = NewLineFormat.Dos;
        format.International = NeedsUtf8(sender.Address) || NeedsUtf8(envelope.To);
        if (format.International && !client.Capabilities.HasFlag(SmtpCapabilities.UTF8))
        {
            return NeedsUtf8(sender.Address)
                ? new(MailFault.SenderRejected, $"{sender.Address}: SMTPUTF8", FailureKind.Outage)
                : new(MailFault.AddressNotSupported, "SMTPUTF8", FailureKind.Permanent);
        }

        await using var size = new MeasuringStream();
        await message.WriteToAsync(format, size);
        if (client.MaxSize > 0 && size.Length > client.MaxSize)
        {
            return new(MailFault.TooLarge, $"{size.Length / 1024} kB > {client.MaxSize / 1024} kB", FailureKind.Permanent);
        }

        client.Timeout = (int)(Patience ?? WaitForAcceptance).TotalMilliseconds;
        await client.SendAsync(format, message);
        return null;
    }

    private static bool NeedsUtf8(string address) => !Ascii.IsValid(address.AsSpan(0, address.LastIndexOf('@')));
}
