using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace Mila.SharedKernel.Infrastructure.Database;

public static class DatabaseErrors
{
    public static Error Stale { get; } =
        new(ErrorKind.Stale, "stale", Phrase.Of("Someone else has changed this in the meantime. Nothing was saved."));

    public static Error DiskFull { get; } = Error.Conflict(
        "disk_full", Phrase.Of("The database’s disk is full, so this was not saved. Make room on the server and try again."));

    public static bool IsDiskFull(Exception? exception) => exception is not null
        && (exception is PostgresException { SqlState: PostgresErrorCodes.DiskFull } || IsDiskFull(exception.InnerException));

    /// <summary>Whether the database could not be reached, or failed for a reason outside Mila.</summary>
    public static bool IsOutage(Exception? exception) =>
        exception is not null && (exception is NpgsqlException { IsTransient: true } || IsOutage(exception.InnerException));

    /// <summary>Handlers check their rules first; these are what is left when two requests race past the check.</summary>
    internal static Error? AsRefusal(Exception? exception) => exception switch
    {
        null => null,
        DbUpdateConcurrencyException => Stale,
        PostgresException
        {
            SqlState: PostgresErrorCodes.UniqueViolation
                    or PostgresErrorCodes.ForeignKeyViolation
                    or PostgresErrorCodes.RestrictViolation
                    or PostgresErrorCodes.DeadlockDetected,
        } => Error.Conflict(
                "concurrent_change", Phrase.Of("Another change got in the way at the same moment. Nothing was saved; please try again.")),
        _ => AsRefusal(exception.InnerException),
    };
}
