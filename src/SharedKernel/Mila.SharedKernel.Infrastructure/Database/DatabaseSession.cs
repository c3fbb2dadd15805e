using System.Data;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

/// <summary>The one connection and transaction that all modules share during a request.</summary>
public sealed class DatabaseSession(NpgsqlDataSource dataSource, WriterQueue writers) : IAsyncDisposable, IDisposable
{
    private const string WriteLockName = "write";
    private const string SavepointName = "attempt";

    private readonly List<DbContext> _contexts = [];
    private NpgsqlTransaction? _transaction;
    private WriteLock _held = WriteLock.None;

    public bool InTransaction => _transaction is not null;

    /// <summary>What was read before this number last grew may have changed while the request waited for its lock.</summary>
    public int TransactionsBegun { get; private set; }

    internal NpgsqlConnection Connection { get; } = dataSource.CreateConnection();

    internal IReadOnlyList<DbContext> Contexts => _contexts;

    /// <summary>
    /// Lets one transaction at a time past this point, across all processes, until it ends. It is for what the
    /// <see cref="WriteLock"/> does not cover, and comes after that in the order of locks.
    /// </summary>
    public Task LockAsync(string name, CancellationToken cancellation) => TakeLockAsync("pg_advisory_xact_lock", name, cancellation);

    /// <summary>A command that asked for too little fails: taking the lock now, behind others, is how deadlocks arise.</summary>
    public void DemandLock(WriteLock wanted)
    {
        if (!_held.Covers(wanted))
        {
            throw new InvalidOperationException($"The running command holds {_held}, but needs {wanted}.");
        }
    }

    public void DemandLockOn(IEnumerable<Guid> recordIds)
    {
        foreach (var id in recordIds)
        {
            DemandLock(WriteLock.OneRecord(id));
        }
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

    /// <summary>Call <see cref="EndAsync"/> even if this fails.</summary>
    internal async Task BeginAsync(WriteLock writeLock, CancellationToken cancellation)
    {
        if (writeLock != WriteLock.None)
        {
            await ReleaseAsync();
            await writers.EnterAsync(cancellation);
            _held = writeLock;
        }

        await OpenAsync(cancellation);
        _transaction = await Connection.BeginTransactionAsync(cancellation);
        TransactionsBegun++;
        _contexts.ForEach(context => context.Database.UseTransaction(_transaction));

        if (writeLock.CoversEverything)
        {
            await LockAsync(WriteLockName, cancellation);
        }
        else if (writeLock.RecordId is { } id)
        {
            await TakeLockAsync("pg_advisory_xact_lock_shared", WriteLockName, cancellation);
            await LockAsync($"{WriteLockName} {id}", cancellation);
        }
    }

    internal Task SetSavepointAsync(CancellationToken cancellation) => _transaction!.SaveAsync(SavepointName, cancellation);

    internal async Task EndSavepointAsync(bool rollBack, CancellationToken cancellation)
    {
        if (rollBack)
        {
            await _transaction!.RollbackAsync(SavepointName, cancellation);
        }

        await _transaction!.ReleaseAsync(SavepointName, cancellation);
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
        try
        {
            _contexts.ForEach(context => context.Database.UseTransaction(null));
            _transaction = null;
            await Connection.CloseAsync();
        }
        finally
        {
            if (_held != WriteLock.None)
            {
                _held = WriteLock.None;
                writers.Leave();
            }
        }
    }

    /// <summary>Hands the connection back between transactions, so that a slow upload or a waiting request holds none.</summary>
    internal Task ReleaseAsync() => InTransaction ? Task.CompletedTask : Connection.CloseAsync();

    private async Task TakeLockAsync(string function, string name, CancellationToken cancellation)
    {
        await using var command = await CreateCommandAsync($"SELECT {function}(hashtextextended($1, 0))", cancellation, name);
        command.CommandTimeout = 0;
        await command.ExecuteNonQueryAsync(cancellation);
    }

    private Task OpenAsync(CancellationToken cancellation) =>
        Connection.State == ConnectionState.Open ? Task.CompletedTask : Connection.OpenAsync(cancellation);
}
