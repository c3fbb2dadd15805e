using Mila.SharedKernel.Settings;

namespace Mila.Mail.Domain;

internal sealed class MailSettings : ISettingSource
{
    public const int DefaultPerMinute = 60;

    public static Setting<string> Host { get; } = new("smtp.host", "", ParseHost, host => host) { Variable = "SMTP_HOST" };

    /// <summary>Without one, the usual port of <see cref="Security"/>.</summary>
    public static Setting<int?> Port { get; } = SettingOf.Number("smtp.port", 1, ushort.MaxValue).OverriddenBy("SMTP_PORT");

    public static Setting<SmtpSecurity> Security { get; } = SettingOf.Choice("smtp.security", SmtpSecurity.Tls).OverriddenBy("SMTP_SSL");

    public static Setting<bool> VerifyPeer { get; } = SettingOf.Flag("smtp.verify_peer", true).OverriddenBy("SMTP_VERIFY_PEER");

    public static Setting<string> Username { get; } = SettingOf.Line("smtp.username", 254).OverriddenBy("SMTP_USERNAME");

    public static Setting<string> Password { get; } = SettingOf.Secret("smtp.password").OverriddenBy("SMTP_PASSWORD");

    public static Setting<string> FromName { get; } =
        new("mail.from_name", "Mila", text => text.Length > 200 ? FieldErrors.TooLong(null, 200) : TypedText.Line(text)!, name => name)
        {
            Variable = "MAIL_FROM_NAME",
        };

    public static Setting<string> FromEmail { get; } =
        new("mail.from_email", "noreply@example.com", ParseAddress, address => address) { Variable = "MAIL_FROM_EMAIL" };

    public static Setting<int?> PerMinute { get; } = SettingOf.Number("mail.per_minute", 1, 10_000).OverriddenBy("MAIL_PER_MINUTE");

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
