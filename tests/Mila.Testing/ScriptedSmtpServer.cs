using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Mila.Testing;

/// <summary>An SMTP server on a loopback port that offers and answers just what a test says, as a provider's would.</summary>
public sealed class ScriptedSmtpServer : IAsyncDisposable
{
    /// <summary>In <see cref="Answers"/>: the end of a mail's text.</summary>
    public const string EndOfData = ".";

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _running;

    public ScriptedSmtpServer(TestClub club, params string[] extensions)
    {
        _listener.Start();
        var port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        (club.Environment["SMTP_HOST"], club.Environment["SMTP_PORT"], club.Environment["SMTP_SSL"]) = ("127.0.0.1", $"{port}", "none");
        Answers["EHLO"] = string.Concat(extensions.Prepend("test").Select(line => $"250-{line}\r\n")) + "250 8BITMIME";
        Answers["DATA"] = "354 go on";
        _running = ServeAsync();
    }

    /// <summary>By whole line, else by command. Any other is accepted.</summary>
    public ConcurrentDictionary<string, string> Answers { get; } = new();

    /// <summary>How long it checks a mail before it answers.</summary>
    public TimeSpan Checking { get; set; }

    /// <summary>Every line that it has read.</summary>
    public ConcurrentQueue<string> Heard { get; } = new();

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _listener.Dispose();
        _stop.Dispose();
    }

    private async Task ServeAsync()
    {
        while (true)
        {
            using var client = await _listener.AcceptTcpClientAsync(_stop.Token);
            await TalkAsync(client.GetStream()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private async Task TalkAsync(Stream stream)
    {
        using var reader = new StreamReader(stream);
        await using var writer = new StreamWriter(stream) { NewLine = "\r\n", AutoFlush = true };
        await writer.WriteLineAsync("220 test");
        var isInData = false;
        while (await reader.ReadLineAsync(_stop.Token) is { } line)
        {
            Heard.Enqueue(line);
            if (!isInData || line == EndOfData)
            {
                await Task.Delay(isInData ? Checking : TimeSpan.Zero, _stop.Token);
                await writer.WriteLineAsync(Answers.GetValueOrDefault(line) ?? Answers.GetValueOrDefault(line.Split(' ')[0], "250 ok"));
                isInData = line == "DATA";
            }
        }
    }
}
