using Microsoft.Extensions.DependencyInjection;
using Quartz;

namespace Mila.Modules.Tests.Host;

public sealed class SchedulerTests : ClubTest
{
    [Fact]
    public async Task Servers_that_start_at_the_same_instant_share_the_jobs_under_names_of_their_own()
    {
        // One after the other: the loser of a race for Quartz's tables pauses on the clock, which stands still here.
        await Club.ServeAsync(withJobs: true);
        await Club.ServeAsync(withJobs: true);

        Assert.Equal(2, (await Club.QueryAsync<string>("SELECT DISTINCT instance_name FROM scheduler.qrtz_scheduler_state")).Count);
        Assert.Empty(Club.Log.Lines);
    }

    [Fact]
    public async Task A_server_has_started_only_once_its_scheduler_has_and_can_be_stopped_at_once()
    {
        var server = await Club.ServeAsync(withJobs: true);
        var scheduler = await server.Services.GetRequiredService<ISchedulerFactory>().GetScheduler();
        Assert.Equal(SchedulerStatus.Running, scheduler.Status);

        await server.DisposeAsync();

        Assert.Equal(SchedulerStatus.Shutdown, scheduler.Status);
        Assert.Empty(Club.Log.Lines);
    }

    [Theory]
    [InlineData("'Mila.Mail.GoneJob, Mila.Mail'")]
    [InlineData("replace(replace(job_class_name, 'Mila.Vereinfacht', 'Mila.Accounting'), '.Operations', '.Infrastructure')")]
    public async Task Jobs_that_an_earlier_release_stored_under_other_class_names_are_replaced(string oldName)
    {
        const string Jobs = "SELECT job_name || ': ' || job_class_name FROM scheduler.qrtz_job_details ORDER BY 1";
        await (await Club.ServeAsync(withJobs: true)).DisposeAsync();
        var stored = await Club.QueryAsync<string>(Jobs);
        Assert.NotEmpty(await Club.QueryAsync<string>(
            $"UPDATE scheduler.qrtz_job_details SET job_class_name = {oldName} WHERE job_class_name <> {oldName} RETURNING job_name"));

        await Club.ServeAsync(withJobs: true);

        Assert.Equal(stored, await Club.QueryAsync<string>(Jobs));
        Assert.Empty(Club.Log.Lines);
    }
}
