using System.Net.Sockets;
using System.Security.Cryptography;
using Npgsql;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>Makes sure that the server <c>DATABASE_URL</c> names answers and suits Mila.</summary>
internal static class ExternalServer
{
    private const int OldestMajorVersion = 15;

    public static async Task CheckAsync(NpgsqlConnectionStringBuilder settings, CancellationToken cancellation)
    {
        try
        {
            // The greeting says all that is checked here, so the server's types need not be read.
            await using var source = new NpgsqlDataSourceBuilder(settings.ConnectionString)
                .ConfigureTypeLoading(types => types.EnableTypeLoading(false)).Build();
            await using var connection = await source.OpenConnectionAsync(cancellation);
            Check(connection.PostgreSqlVersion, connection.PostgresParameters["server_encoding"]);
        }
        catch (Exception exception) when (exception is NpgsqlException or SocketException or TimeoutException or IOException
            or UnauthorizedAccessException or CryptographicException or ArgumentException or NotSupportedException or FormatException)
        {
            throw new EnvironmentException(
                $"Mila cannot open the database that DATABASE_URL names on {settings.Host}: {Explain(exception)}", exception);
        }
    }

    internal static void Check(Version version, string encoding)
    {
        if (version.Major < OldestMajorVersion)
        {
            throw new EnvironmentException($"DATABASE_URL names PostgreSQL {version}. Mila needs version {OldestMajorVersion} or later.");
        }

        if (encoding != "UTF8")
        {
            throw new EnvironmentException(
                $"DATABASE_URL names a database in the encoding {encoding}. Create one with ENCODING 'UTF8' TEMPLATE template0.");
        }
    }

    private static string Explain(Exception exception) => exception switch
    {
        PostgresException { SqlState: PostgresErrorCodes.InvalidCatalogName } refusal =>
            $"{refusal.MessageText}. Create it, owned by Mila's database user.",
        PostgresException { SqlState: ['2', '8', ..] } refusal =>
            $"{refusal.MessageText}. Check the user name, the password and the server's pg_hba.conf.",
        PostgresException refusal => $"{refusal.MessageText}.",
        _ => $"{exception.GetBaseException().Message.TrimEnd('.')}. Check that the server runs, and the host, port and sslmode.",
    };
}
