using Microsoft.Extensions.Configuration;
using Mila.SharedKernel.Infrastructure.Settings;
using Mila.SharedKernel.Operations.Storage.Embedded;

namespace Mila.SharedKernel.Operations.Storage;

/// <summary>A database that is there until the lease is disposed: the one <c>DATABASE_URL</c> names, or else Mila's own.</summary>
public sealed class DatabaseLease : IAsyncDisposable
{
    private readonly SharedServer? _embedded;

    private DatabaseLease(string connectionString, SharedServer? embedded) => (ConnectionString, _embedded) = (connectionString, embedded);

    public string ConnectionString { get; }

    public bool IsEmbedded => _embedded is not null;

    /// <exception cref="EnvironmentException">There is no usable database; the message says what to do.</exception>
    public static async Task<DatabaseLease> OpenAsync(IConfiguration environment, DataFolder folder, CancellationToken cancellation)
    {
        if (environment.Secret("DATABASE_URL")?.Trim() is { Length: > 0 } url)
        {
            var settings = DatabaseUrl.Parse(url);
            await ExternalServer.CheckAsync(settings, cancellation);
            return new(settings.ConnectionString, embedded: null);
        }

        try
        {
            var server = await SharedServer.JoinAsync(folder, cancellation);
            return new(server.ConnectionString, server);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw folder.Unusable(exception);
        }
    }

    public ValueTask DisposeAsync() => _embedded?.DisposeAsync() ?? ValueTask.CompletedTask;
}
