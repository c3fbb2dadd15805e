using System.Data;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>The one connection and transaction that all modules share during a request.</summary>
public sealed class DatabaseSession(NpgsqlDataSource dataSource) : IAsyncDisposable, IDisposable
{
    private readonly List<DbContext> _contexts = [];
    private NpgsqlTransaction? _transaction;

    public bool InTransaction => _transaction is not null;

    internal NpgsqlConnection Connection { get; } = dataSource.CreateConnection();

    internal IReadOnlyList<DbContext> Contexts => _contexts;

    /// <summary>Lets one transaction at a time past this point, across all processes, until it ends.</summary>
    public async Task LockAsync(string name, CancellationToken cancellation)
    {
        await using var command = await CreateCommandAsync("SELECT pg_advisory_xact_lock(hashtextextended($1, 0))", cancellation, name);
        command.CommandTimeout = 0;
        await command.ExecuteNonQueryAsync(cancellation);
    }

    public ValueTask DisposeAsync() => Connection.DisposeAsync();

    public void Dispose() => Connection.Dispose();

    internal async Task<NpgsqlCommand> CreateCommandAsync(string sql, CancellationToken cancellation, params object[] arguments)
    {
        await OpenAsync(cancellation);
        var command = new NpgsqlCommand(sql, Connection, _transaction);
        command.Parameters.AddRange(arguments.Select(value => new NpgsqlParameter { Value = value }).ToArray());
        return command;
    }

    internal TContext Enlist<TContext>(TContext context)
        where TContext : DbContext
    {
        _contexts.Add(context);
        if (_transaction is not null)
        {
            context.Database.UseTransaction(_transaction);
        }

        return context;
    }

    internal async Task BeginAsync(CancellationToken cancellation)
    {
        await OpenAsync(cancellation);
        _transaction = await Connection.BeginTransactionAsync(cancellation);
        _contexts.ForEach(context => context.Database.UseTransaction(_transaction));
    }

    // Not cancellable once begun: the caller could not know whether it went through.
    internal Task CommitAsync(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return _transaction!.CommitAsync(CancellationToken.None);
    }

    /// <summary>Rolls back what was not committed and hands the connection back to the pool.</summary>
    internal async Task EndAsync()
    {
        _contexts.ForEach(context => context.Database.UseTransaction(null));
        _transaction = null;
        await Connection.CloseAsync();
    }

    /// <summary>Hands the connection back between transactions, so that a slow upload or a waiting request holds none.</summary>
    internal Task ReleaseAsync() => InTransaction ? Task.CompletedTask : Connection.CloseAsync();

    private Task OpenAsync(CancellationToken cancellation) =>
        Connection.State == ConnectionState.Open ? Task.CompletedTask : Connection.OpenAsync(cancellation);
}
