using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using Mila.Mail.Domain;
using MimeKit;

namespace Mila.Mail.Infrastructure;

internal enum SmtpStep
{
    Connecting,
    SigningIn,
    Sending,
}

/// <summary>Classes MailKit's exceptions by their type, the step and the status code.</summary>
internal static class SmtpFailures
{
    private const int MaxDetailLength = 600;

    /// <returns>Null for an exception that is no failure of delivery.</returns>
    public static DeliveryFailure? Classify(Exception exception, SmtpStep step)
    {
        (MailFault, FailureKind)? found = (exception, step) switch
        {
            (SslHandshakeException, _) or (NotSupportedException, SmtpStep.Connecting) => (MailFault.TlsFailed, FailureKind.Outage),
            (AuthenticationException or ServiceNotAuthenticatedException, _) => (MailFault.AuthFailed, FailureKind.Outage),
            (NotSupportedException or SmtpCommandException, SmtpStep.SigningIn) => (MailFault.AuthFailed, FailureKind.Outage),
            (SmtpCommandException, SmtpStep.Connecting) => (MailFault.SmtpError, FailureKind.Outage),
            (SmtpCommandException refusal, _) =>
                (FaultOf(refusal), (int)refusal.StatusCode >= 500 ? FailureKind.Permanent : FailureKind.Temporary),
            (ParseException, _) => (MailFault.RecipientRejected, FailureKind.Permanent),
            (NotSupportedException or FormatException or ArgumentException, SmtpStep.Sending) =>
                (MailFault.SmtpError, FailureKind.Permanent),

            // A connection that breaks over one mail must not hold up those behind it.
            (SocketException or IOException or TimeoutException or OperationCanceledException or ProtocolException, _) =>
                (MailFault.ConnectionFailed, step == SmtpStep.Sending ? FailureKind.Temporary : FailureKind.Outage),
            _ => null,
        };
        return found is var (fault, kind) ? new(fault, DetailOf(exception), kind) : null;
    }

    private static MailFault FaultOf(SmtpCommandException refusal) => refusal.ErrorCode switch
    {
        // A mail that is too large is refused in answer to the sender, which announces its size.
        SmtpErrorCode.SenderNotAccepted when refusal.StatusCode != SmtpStatusCode.ExceededStorageAllocation => MailFault.SenderRejected,
        SmtpErrorCode.RecipientNotAccepted => MailFault.RecipientRejected,
        _ => MailFault.SmtpError,
    };

    private static string DetailOf(Exception exception)
    {
        var words = exception is SmtpCommandException refusal ? $"{(int)refusal.StatusCode} {refusal.Message}" : exception.Message;
        return TypedText.Line(words.Length > MaxDetailLength ? $"{words[..MaxDetailLength]}…" : words) ?? "";
    }
}
