using System.Text.RegularExpressions;
using Npgsql;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Reads <c>DATABASE_URL</c>. Errors quote no value and carry no cause: any part of a typo may be the password.</summary>
internal static partial class DatabaseUrl
{
    /// <summary>The parameters that libpq and Npgsql name differently. The others differ in underscores at most.</summary>
    private static readonly Dictionary<string, string> NpgsqlNames = new(StringComparer.OrdinalIgnoreCase)
    {
        ["user"] = "Username",
        ["dbname"] = "Database",
        ["hostaddr"] = "Host",
        ["connect_timeout"] = "Timeout",
        ["sslcert"] = "SslCertificate",
        ["sslrootcert"] = "RootCertificate",
        ["gssencmode"] = "GssEncryptionMode",
        ["krbsrvname"] = "KerberosServiceName",
        ["keepalives"] = "TcpKeepAlive",
        ["keepalives_idle"] = "TcpKeepAliveTime",
        ["keepalives_interval"] = "TcpKeepAliveInterval",
        ["target_session_attrs"] = "TargetSessionAttributes",
    };

    public static NpgsqlConnectionStringBuilder Parse(string text)
    {
        var settings = text.StartsWith("postgres://", StringComparison.OrdinalIgnoreCase)
            || text.StartsWith("postgresql://", StringComparison.OrdinalIgnoreCase)
                ? FromUrl(text)
                : FromKeywords(text);

        if (string.IsNullOrWhiteSpace(settings.Host))
        {
            throw new EnvironmentException("DATABASE_URL names no host. Give one, or a socket's folder as in ?host=/var/run/postgresql.");
        }

        if (settings.Port > ushort.MaxValue)
        {
            throw new EnvironmentException($"DATABASE_URL has a \"port\" above {ushort.MaxValue}.");
        }

        // By default Npgsql tries Kerberos first, and complains on standard error where that library is missing.
        if (!settings.ShouldSerialize("GSS Encryption Mode"))
        {
            settings.GssEncryptionMode = GssEncryptionMode.Disable;
        }

        return settings;
    }

    private static NpgsqlConnectionStringBuilder FromKeywords(string text)
    {
        try
        {
            return new(text);
        }
        catch (Exception exception) when (exception is ArgumentException or KeyNotFoundException or FormatException or OverflowException)
        {
            throw Malformed();
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(string text)
    {
        var url = Url().Match(text) is { Success: true } match ? match : throw Malformed();
        var settings = new NpgsqlConnectionStringBuilder();
        var hosts = url.Groups["host"].Captures.Select(host => host.Value).ToList();
        var port = "";
        if (hosts is [var only] && only.LastIndexOf(':') > only.LastIndexOf(']'))
        {
            var colon = only.LastIndexOf(':');
            (hosts[0], port) = (only[..colon], only[(colon + 1)..]);
        }

        Set(settings, "host", hosts is [var single] ? single.Trim('[', ']') : string.Join(',', hosts));
        Set(settings, "port", port);
        Set(settings, "user", url.Groups["user"].Value);
        Set(settings, "password", url.Groups["password"].Value);
        Set(settings, "dbname", url.Groups["database"].Value);
        foreach (var (name, value) in url.Groups["name"].Captures.Zip(url.Groups["value"].Captures))
        {
            Set(settings, name.Value, value.Value);
        }

        return settings;
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string name, string encoded)
    {
        if (encoded.Length == 0)
        {
            return;
        }

        var value = Uri.UnescapeDataString(encoded);
        (name, value) = (name, value) switch
        {
            ("ssl", "true") => ("sslmode", "require"),
            ("ssl", "false") => ("sslmode", "disable"),
            ("sslmode", _) => (name, value.Replace("-", "", StringComparison.Ordinal)),
            ("sslrootcert", "system") => ("sslmode", "VerifyFull"),
            ("keepalives", _) => (name, value == "0" ? "false" : "true"),
            _ => (name, value),
        };

        try
        {
            settings[NpgsqlNames.GetValueOrDefault(name) ?? name.Replace("_", "", StringComparison.Ordinal)] = value;
        }
        catch (Exception exception) when (exception is ArgumentException or KeyNotFoundException)
        {
            throw new EnvironmentException($"DATABASE_URL has the parameter \"{name}\", which is unknown or has a wrong value.");
        }
    }

    private static EnvironmentException Malformed() => new(
        "DATABASE_URL must look like postgres://user:password@host:5432/database or like Host=host;Username=user;Password=password. "
        + "In a URL, write / ? @ % in the password as %2F %3F %40 %25.");

    // System.Uri takes neither a list of hosts nor a socket's folder as the host.
    [GeneratedRegex(
        """
        ^\w+://
        ( (?<user>[^:/?]*) (:(?<password>[^/?]*))? @ )?
        (?<host> (\[[^\]]+\] | [^:/?,@\[]*) (:[0-9]{1,5})? ) ( , (?<host> (\[[^\]]+\] | [^:/?,@\[]+) (:[0-9]{1,5})? ) )*
        ( / (?<database>[^?@]*) )?
        ( \? ( (?<name>\w+) = (?<value>[^&]*) (&|$) )* )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Url();
}
