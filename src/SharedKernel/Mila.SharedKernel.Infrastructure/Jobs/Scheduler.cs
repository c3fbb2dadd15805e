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

    /// <summary>Sets the scheduler up with the host, and lets running jobs finish when the host stops.</summary>
    public static IServiceCollection AddJobRunner(this IServiceCollection services) =>
        services.AddQuartzHostedService(options => (options.AutoStart, options.WaitForJobsToComplete) = (false, true));

    /// <summary>Neither left to the background nor cancellable: Quartz 4.7 fails to shut down a scheduler that is half started.</summary>
    public static async Task StartJobsAsync(this IServiceProvider services) =>
        await (await services.GetRequiredService<ISchedulerFactory>().GetScheduler()).Start();
}
