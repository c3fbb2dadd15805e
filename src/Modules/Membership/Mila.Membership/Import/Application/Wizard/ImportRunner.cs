using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Mila.Membership.Import.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application.Wizard;

/// <summary>Runs uploaded files apart from the request that asked for it, so that closing the tab changes nothing.</summary>
internal sealed partial class ImportRunner(IServiceProvider services, BackgroundSender sender, ILogger<ImportRunner> logger)
    : IHostedService, IDisposable
{
    private static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);

    // Most lists are through by then, and their page needs no progress bar.
    private static readonly TimeSpan WorthWaiting = TimeSpan.FromSeconds(3);

    private readonly CancellationTokenSource _stopping = new();
    private readonly ConcurrentDictionary<Task, bool> _runs = new();

    public bool IsIdle => _runs.IsEmpty;

    /// <summary>Returns once the run has ended, or has turned out to be a long one.</summary>
    public async Task<Result<ImportAttempt>> BeginAsync(Actor actor, Guid importId, ImportOptions options)
    {
        var attempt = await sender.SendAsync(actor, new StartImport(importId, options), _stopping.Token);
        if (!attempt.Failed)
        {
            var run = Task.Run(() => RunAsync(actor, attempt.Value, options));
            _runs[run] = true;
            await Task.WhenAny(run.ContinueWith(ended => _runs.TryRemove(ended, out _), TaskScheduler.Default), Task.Delay(WorthWaiting));
        }

        return attempt;
    }

    public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await _stopping.CancelAsync();
        await Task.WhenAll(_runs.Keys).WaitAsync(cancellationToken);
    }

    public void Dispose() => _stopping.Dispose();

    private async Task RunAsync(Actor actor, ImportAttempt attempt, ImportOptions options)
    {
        using var run = CancellationTokenSource.CreateLinkedTokenSource(_stopping.Token);
        ImportOutcome? outcome = null;
        await LoggingFailureAsync(attempt, async () =>
        {
            await using var scope = services.CreateScopeFor(actor);
            var importer = scope.ServiceProvider.GetRequiredService<MemberImporter>();
            using var file = new MemoryStream(
                (await sender.SendAsync(actor, new GetImportFile(attempt.ImportId, ImportFileKind.Upload), run.Token)).Value);
            var import = Task.Run(() => importer.RunAsync(new(file, "", options, attempt), run.Token));
            while (await Task.WhenAny(import, Task.Delay(Heartbeat)) != import)
            {
                await LoggingFailureAsync(attempt, () => NoteProgressAsync(actor, attempt, importer, run));
            }

            outcome = (await import).Value;
        });
        await LoggingFailureAsync(
            attempt, async () => (await sender.SendAsync(actor, new EndImportAttempt(attempt, outcome), default)).ThrowIfFailed());
    }

    private async Task NoteProgressAsync(Actor actor, ImportAttempt attempt, MemberImporter importer, CancellationTokenSource run)
    {
        var (done, count) = importer.Progress;
        if (!(await sender.SendAsync(actor, new NoteImportProgress(attempt, done, count), run.Token)).Value)
        {
            await run.CancelAsync();
        }
    }

    // Nobody awaits a run, so what is not logged here is lost.
    private async Task LoggingFailureAsync(ImportAttempt attempt, Func<Task> step)
    {
        try
        {
            await step();
        }
        catch (OperationCanceledException)
        {
            // Asked for, by a person or by the server's shutdown.
        }
        catch (Exception exception)
        {
            LogFailure(exception, attempt.ImportId);
        }
    }

    [LoggerMessage(LogLevel.Error, "The import {ImportId} failed.")]
    private partial void LogFailure(Exception exception, Guid importId);
}
