using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Mila.Testing;

/// <summary>What Mila logs, and each SQL statement that it sends.</summary>
public sealed class LogRecorder : ILoggerProvider
{
    private readonly ConcurrentQueue<string> _lines = new();
    private readonly ConcurrentQueue<string> _statements = new();

    public IReadOnlyList<string> Lines => [.. _lines];

    public async Task<IReadOnlyList<string>> StatementsOfAsync(Func<Task> action)
    {
        _statements.Clear();
        await action();
        return [.. _statements];
    }

    public ILogger CreateLogger(string categoryName) => new Logger(this, categoryName);

    public void Dispose()
    {
    }

    internal void Clear()
    {
        _lines.Clear();
        _statements.Clear();
    }

    private sealed class Logger(LogRecorder recorder, string category) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
        {
            if (!category.StartsWith("Npgsql", StringComparison.Ordinal))
            {
                var line = $"{logLevel} {category}: {formatter(state, exception)} {exception}";
                recorder._lines.Enqueue(line);
                TestContext.Current.SendDiagnosticMessage(line);
            }
            else if (eventId.Name is "ExecutingCommand" or "StartingBinaryImport")
            {
                recorder._statements.Enqueue(formatter(state, exception));
            }
            else if (eventId.Name == "ExecutingBatch" && state is IEnumerable<KeyValuePair<string, object?>> values)
            {
                foreach (var statement in values.Select(value => value.Value).OfType<string[]>().SelectMany(batch => batch))
                {
                    recorder._statements.Enqueue(statement);
                }
            }
        }
    }
}
