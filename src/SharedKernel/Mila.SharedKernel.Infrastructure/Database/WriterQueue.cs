using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>
/// Lets only a few commands at a time hold the write lock or wait for it in the database. The others wait here, with no connection,
/// so that behind a long import the pool is still there for those who read.
/// </summary>
public sealed class WriterQueue(NpgsqlDataSource dataSource) : IDisposable
{
    private const int MostWriters = 8;

    private readonly SemaphoreSlim _places =
        new(Math.Clamp(new NpgsqlConnectionStringBuilder(dataSource.ConnectionString).MaxPoolSize / 4, 1, MostWriters));

    public void Dispose() => _places.Dispose();

    internal Task EnterAsync(CancellationToken cancellation) => _places.WaitAsync(cancellation);

    internal void Leave() => _places.Release();
}
