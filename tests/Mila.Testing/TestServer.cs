using System.Text;
using Microsoft.AspNetCore.Builder;
using Mila.Host.Serving;
using Mila.SharedKernel.Infrastructure.Commands;
using Mila.SharedKernel.Infrastructure.Jobs;

namespace Mila.Testing;

public sealed class TestServer(WebApplication app) : IAsyncDisposable
{
    internal const string AnyPort = "http://127.0.0.1:0";

    private bool _stopped;
    private IAsyncDisposable? _jobs;

    public Uri Address { get; } = new(app.Urls.First());

    public IServiceProvider Services => app.Services;

    /// <summary>Neither stopped nor running jobs.</summary>
    internal bool IsAsStarted => !_stopped && _jobs is null;

    public async Task StartJobsAsync() => _jobs = await Services.StartJobsAsync();

    /// <summary>What <c>mila serve</c> prints once it listens.</summary>
    public async Task<string[]> ConsoleLinesAsync()
    {
        using var output = new MemoryStream();
        await ServeCommand.AnnounceAsync(Services, new Terminal(TextReader.Null, output, TextWriter.Null), default);
        return Encoding.UTF8.GetString(output.ToArray()).TrimEnd().Split(Environment.NewLine);
    }

    /// <summary>A client that keeps cookies and follows no redirect.</summary>
    public HttpClient CreateClient()
    {
        // By default a client sends its body after one second, even if a busy server is about to refuse it.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseProxy = false,
            Expect100ContinueTimeout = TimeSpan.FromMinutes(1),
        };
        return new(handler) { BaseAddress = Address };
    }

    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _stopped, true))
        {
            await app.StopAsync();
            await (_jobs?.DisposeAsync() ?? ValueTask.CompletedTask);
            await app.DisposeAsync();
        }
    }
}
