using Microsoft.Extensions.DependencyInjection;
using Mila.SharedKernel.Infrastructure.Modules;
using Quartz;

namespace Mila.SharedKernel.Infrastructure.Jobs;

/// <summary>The Quartz jobs that a module brings. The class is found by scanning and needs a constructor without parameters.</summary>
public interface IJobSchedule
{
    void AddTo(IQuartzBuilder quartz);
}

public static class Scheduler
{
    /// <summary>Only the server calls this. The job store is clustered, so of several processes one runs each job.</summary>
    public static IServiceCollection AddScheduler(this IServiceCollection services, Composition composition)
    {
        services.AddQuartz(quartz =>
        {
            quartz.ConfigureScheduler(options => options.InstanceId = $"{Environment.MachineName}-{Guid.NewGuid():N}");
            quartz.UsePersistentStore(store =>
            {
                store.UsePostgres(source => source.UseRegisteredDataSource = true);
                store.ConfigureStore(options => options.TablePrefix = "scheduler.qrtz_");
                store.UseClustering();
                store.ProvisionSchema();
            });
            foreach (var schedule in composition.CreateAll<IJobSchedule>())
            {
                schedule.AddTo(quartz);
            }
        });
        return services;
    }

    /// <summary>Not cancellable: Quartz 4.7 fails to shut down a scheduler that is half started.</summary>
    /// <returns>Stops the scheduler, and lets running jobs finish.</returns>
    public static async Task<IAsyncDisposable> StartJobsAsync(this IServiceProvider services)
    {
        var scheduler = await services.GetRequiredService<ISchedulerFactory>().GetScheduler();
        await scheduler.Start();
        return new RunningJobs(scheduler);
    }

    private sealed class RunningJobs(IScheduler scheduler) : IAsyncDisposable
    {
        public ValueTask DisposeAsync() => scheduler.Shutdown(waitForJobsToComplete: true);
    }
}
