using Mila.SharedKernel.Settings;

namespace Mila.Mail.Domain;

internal sealed class MailSettings : ISettingSource
{
    public const int DefaultPerMinute = 60;

    public static Setting<string> Host { get; } =
        new Setting<string>("smtp.host", "", ParseHost, host => host).OverriddenBy("SMTP_HOST").Labelled(Phrase.Of("Server"));

    /// <summary>Without one, the usual port of <see cref="Security"/>.</summary>
    public static Setting<int?> Port { get; } =
        SettingOf.Number("smtp.port", 1, ushort.MaxValue).OverriddenBy("SMTP_PORT").Labelled(Phrase.Of("Port"));

    public static Setting<SmtpSecurity> Security { get; } =
        SettingOf.Choice("smtp.security", SmtpSecurity.Tls).OverriddenBy("SMTP_SSL").Labelled(Phrase.Of("Encryption"));

    public static Setting<bool> VerifyPeer { get; } =
        SettingOf.Flag("smtp.verify_peer", true).OverriddenBy("SMTP_VERIFY_PEER").Labelled(Phrase.Of("Check the server’s certificate"));

    public static Setting<string> Username { get; } =
        SettingOf.Line("smtp.username", 254).OverriddenBy("SMTP_USERNAME").Labelled(Phrase.Of("User name"));

    public static Setting<string> Password { get; } =
        SettingOf.Secret("smtp.password").OverriddenBy("SMTP_PASSWORD").Labelled(Phrase.Of("Password"));

    public static Setting<string> FromName { get; } =
        SettingOf.Line("mail.from_name", 200, fallback: "Mila").OverriddenBy("MAIL_FROM_NAME").Labelled(Phrase.Of("Sender name"));

    public static Setting<string> FromEmail { get; } =
        new Setting<string>("mail.from_email", "noreply@example.com", ParseAddress, address => address).OverriddenBy("MAIL_FROM_EMAIL")
            .Labelled(Phrase.Of("Sender address"));

    public static Setting<int?> PerMinute { get; } =
        SettingOf.Number("mail.per_minute", 1, 10_000).OverriddenBy("MAIL_PER_MINUTE").Labelled(Phrase.Of("Mails a minute"));

    public IEnumerable<Setting> Settings => [Host, Port, Security, VerifyPeer, Username, Password, FromName, FromEmail, PerMinute];

    private static Result<string> ParseHost(string text) =>
        Uri.CheckHostName(text) == UriHostNameType.Unknown
            ? Error.Invalid(
                null, "invalid_host", Phrase.Of("“{0}” is not a server name. Write it like smtp.example.org, without a port.", text))
            : text;

    private static Result<string> ParseAddress(string text) => EmailAddress.Parse(text, allowLocalHost: true).Map(address => address.Value);
}

internal enum SmtpSecurity
{
    /// <summary>STARTTLS, which the server must offer.</summary>
    Tls,
    Ssl,
    None,
}
