using System.Net.Sockets;
using Npgsql;

namespace Mila.Host.Observability;

/// <summary>
/// An exception's type, codes and stack. Messages tend to quote the value that was wrong, so only those about the machine are kept.
/// </summary>
internal sealed class RedactedException(Exception original)
    : Exception(Describe(original), original.InnerException is { } inner ? new RedactedException(inner) : null)
{
    public override string? StackTrace { get; } = original.StackTrace;

    public override string ToString() => InnerException is null
        ? $"{Message}\n{StackTrace}"
        : $"{Message}\n{StackTrace}\nCaused by {InnerException}";

    private static string Describe(Exception exception) => $"{exception.GetType()}: " + exception switch
    {
        PostgresException { IsTransient: true } outage => $"{outage.SqlState} {outage.MessageText}",
        PostgresException refusal => $"{refusal.SqlState} {refusal.TableName} {refusal.ColumnName} {refusal.ConstraintName}".TrimEnd(),
        RuleViolationException violation => string.Join(", ", violation.Errors.Select(error => error.Code)),
        EnvironmentException or NpgsqlException or SocketException or TimeoutException => exception.Message,
        _ => "(MILA_LOG_ERROR_TEXTS=true shows the text)",
    };
}
