using Microsoft.EntityFrameworkCore;

namespace Mila.Vereinfacht.Infrastructure;

/// <summary>Keeps all of Mila's processes together to 60 requests in any minute, and to <c>Retry-After</c>.</summary>
internal sealed class RequestBudget(VereinfachtDbContext database, TimeProvider time)
{
    private const int PerMinute = 60;

    public async Task<bool> TryTakeAsync(CancellationToken cancellation)
    {
        var now = time.GetUtcNow();
        var minuteAgo = now.AddMinutes(-1);
        return await database.Database.ExecuteSqlAsync(
            $"""
            INSERT INTO accounting.pace (id, recent, paused_until) VALUES (1, ARRAY[{now}], {now})
            ON CONFLICT (id) DO UPDATE SET recent = ARRAY(SELECT sent FROM unnest(pace.recent) sent WHERE sent >= {minuteAgo}) || {now}
            WHERE pace.paused_until <= {now} AND (SELECT count(*) FROM unnest(pace.recent) sent WHERE sent >= {minuteAgo}) < {PerMinute}
            """,
            cancellation) == 1;
    }

    public Task PauseAsync(TimeSpan pause, CancellationToken cancellation) =>
        database.Database.ExecuteSqlAsync($"UPDATE accounting.pace SET paused_until = {time.GetUtcNow() + pause}", cancellation);
}
