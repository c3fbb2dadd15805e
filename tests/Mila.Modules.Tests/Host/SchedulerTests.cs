namespace Mila.Modules.Tests.Host;

public sealed class SchedulerTests : ClubTest
{
    [Fact]
    public async Task Servers_that_start_at_the_same_instant_share_the_jobs_under_names_of_their_own()
    {
        await Task.WhenAll(Club.ServeAsync(withJobs: true), Club.ServeAsync(withJobs: true));

        Assert.Equal(2, (await Club.QueryAsync<string>("SELECT DISTINCT instance_name FROM scheduler.qrtz_scheduler_state")).Count);
        Assert.Empty(Club.Log.Lines);
    }

    [Fact]
    public async Task A_server_can_be_stopped_as_soon_as_it_has_started()
    {
        for (var start = 0; start < 3; start++)
        {
            await (await Club.ServeAsync(withJobs: true)).DisposeAsync();
        }

        Assert.DoesNotContain(Club.Log.Lines, line => line.Contains(nameof(NullReferenceException), StringComparison.Ordinal));
    }
}
