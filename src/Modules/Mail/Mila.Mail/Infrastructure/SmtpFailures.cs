using System.Net.Sockets;
using System.Text.RegularExpressions;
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
internal static partial class SmtpFailures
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
            (SmtpCommandException refusal, _) => Classify(refusal),
            (ParseException, _) => (MailFault.RecipientRejected, FailureKind.Permanent),
            (NotSupportedException or FormatException or ArgumentException, SmtpStep.Sending) =>
                (MailFault.SmtpError, FailureKind.Permanent),

            // A connection that breaks over one mail must not hold up those behind it.
            (SocketException or IOException or TimeoutException or OperationCanceledException or ProtocolException, _) =>
                (MailFault.ConnectionFailed, step == SmtpStep.Sending ? FailureKind.Temporary : FailureKind.Outage),
            _ => null,
        };
        if (found is not var (fault, kind))
        {
            return null;
        }

        // The sender is refused before the server knows the recipient or the text.
        var failure = new DeliveryFailure(fault, DetailOf(exception), kind);
        return (kind, step) is (FailureKind.Outage, SmtpStep.Sending)
            && exception is SmtpCommandException { ErrorCode: not SmtpErrorCode.SenderNotAccepted } doubtful
                ? failure with { IfOthersGo = new(FaultOfOneMail(doubtful), failure.Detail, KindForOneMail(doubtful)) }
                : failure;
    }

    // Servers refuse an account at any step: Postfix the sender only with the recipient, Exchange Online only after the text.
    private static (MailFault, FailureKind) Classify(SmtpCommandException refusal)
    {
        var isAtSender = refusal.ErrorCode == SmtpErrorCode.SenderNotAccepted;
        var ofThisMail = KindForOneMail(refusal);
        return refusal.Message switch
        {
            // A server that checks the recipient quotes their server, whose words must not hold up everyone else's mail.
            var words when refusal.ErrorCode == SmtpErrorCode.RecipientNotAccepted && AboutRecipient().IsMatch(words) =>
                (MailFault.RecipientRejected, ofThisMail),
            var words when AboutAccount().IsMatch(words) => (MailFault.AccountRefused, FailureKind.Outage),

            // The sender announces the mail's size.
            var words when AboutSize().IsMatch(words) || (isAtSender && refusal.StatusCode == SmtpStatusCode.ExceededStorageAllocation) =>
                (MailFault.TooLarge, ofThisMail),
            var words when isAtSender || AboutSender().IsMatch(words) => (MailFault.SenderRejected, FailureKind.Outage),
            _ => (FaultOfOneMail(refusal), ofThisMail),
        };
    }

    private static MailFault FaultOfOneMail(SmtpCommandException refusal) =>
        refusal.ErrorCode == SmtpErrorCode.RecipientNotAccepted ? MailFault.RecipientRejected : MailFault.SmtpError;

    private static FailureKind KindForOneMail(SmtpCommandException refusal) =>
        (int)refusal.StatusCode >= 500 ? FailureKind.Permanent : FailureKind.Temporary;

    private static string DetailOf(Exception exception)
    {
        var words = exception is SmtpCommandException refusal ? $"{(int)refusal.StatusCode} {refusal.Message}" : exception.Message;
        return TypedText.Line(words.Length > MaxDetailLength ? $"{words[..MaxDetailLength]}…" : words) ?? "";
    }

    // Gmail's daily limit, Exchange Online's refusals and throttling of a client, and the words of others.
    [GeneratedRegex("""
        \b[45]\.(4\.5|7\.(30|57|139)|2\.25[1-5])\b(?!\.[0-9])
        | (sending|submission|send)\ ?(quota|limit)|relay(ing)?\ (access\ )?(denied|not\ permitted)|authentication\ (is\ )?required
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex AboutAccount();

    [GeneratedRegex(@"^[45]\.1\.[12]\b|(undeliverable|unverified) address", RegexOptions.IgnoreCase)]
    private static partial Regex AboutRecipient();

    // RFC 3463: 1.7 and 1.8 are about the sender's address.
    [GeneratedRegex(@"\b5\.(1\.[78]|7\.60)\b(?!\.[0-9])|sender (address )?(rejected|verify)|send ?as ?denied", RegexOptions.IgnoreCase)]
    private static partial Regex AboutSender();

    [GeneratedRegex(@"\b5\.(3\.4|2\.3)\b(?!\.[0-9])")]
    private static partial Regex AboutSize();
}
