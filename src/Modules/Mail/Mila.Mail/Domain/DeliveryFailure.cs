namespace Mila.Mail.Domain;

/// <param name="Detail">The words of the server, or of the network.</param>
internal sealed record DeliveryFailure(MailFault Fault, string Detail, FailureKind FailureKind)
{
    /// <summary>For an outage that only the server's words tell of: what it is if the server takes another mail.</summary>
    public DeliveryFailure? IfOthersGo { get; init; }
}

internal enum MailFault
{
    SenderRejected,
    AuthFailed,
    RecipientRejected,
    TlsFailed,
    ConnectionFailed,
    SmtpError,
    AccountRefused,
    TooLarge,
    AddressNotSupported,
}

internal enum FailureKind
{
    /// <summary>The server takes no mail at all. That is not this mail's fault, so it is never given up for it.</summary>
    Outage,
    Temporary,
    Permanent,
}

internal static class MailFaultWords
{
    /// <summary>While a waiting mail has one of these, the whole queue is paused, and mostly needs an admin.</summary>
    public static MailFault?[] Pausing { get; } =
        [MailFault.SenderRejected, MailFault.AuthFailed, MailFault.TlsFailed, MailFault.AccountRefused];

    public static Phrase Explain(this MailFault fault, string? detail) => new("{0} ({1})", [fault.Label(), detail]);

    public static Phrase Label(this MailFault fault) => fault switch
    {
        MailFault.SenderRejected => Phrase.Of("The server rejected the sender"),
        MailFault.AuthFailed => Phrase.Of("Signing in to the server failed"),
        MailFault.RecipientRejected => Phrase.Of("The server rejected the recipient"),
        MailFault.TlsFailed => Phrase.Of("The encrypted connection failed"),
        MailFault.ConnectionFailed => Phrase.Of("The server could not be reached"),
        MailFault.AccountRefused => Phrase.Of("The server takes no mail from this account at present"),
        MailFault.TooLarge => Phrase.Of("The mail is larger than the server allows"),
        MailFault.AddressNotSupported => Phrase.Of("The server takes no address with special letters before the @"),
        _ => Phrase.Of("The server reported an error"),
    };

    public static Phrase Advice(this MailFault fault) => fault switch
    {
        MailFault.SenderRejected => Phrase.Of("Use a sender address that belongs to the account at your provider, usually the user name."),
        MailFault.AuthFailed => Phrase.Of("Check the user name and the password. Some providers ask for a special app password."),
        MailFault.RecipientRejected => Phrase.Of("Check the address. A server may also refuse mail to others until you sign in to it."),
        MailFault.TlsFailed => Phrase.Of(
            "Check that security and port match: tls with 587, ssl with 465. "
            + "For a relay of your own with a self-signed certificate, switch the certificate check off (SMTP_VERIFY_PEER=false)."),
        MailFault.ConnectionFailed => Phrase.Of("Check the server’s name, the port and the security, and that no firewall is in the way."),
        MailFault.AccountRefused => Phrase.Of(
            "A sending limit may be reached, or the provider has blocked this way of sending. The server’s words say which."),
        MailFault.TooLarge => Phrase.Of("Send smaller attachments, or a link to them."),
        MailFault.AddressNotSupported => Phrase.Of("Ask for an address without umlauts or accents before the @."),
        _ => Phrase.Of("The server’s words may name the cause; otherwise ask your provider."),
    };
}
