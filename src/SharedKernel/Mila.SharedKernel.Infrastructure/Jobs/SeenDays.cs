using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.SharedKernel.Infrastructure.Jobs;

/// <summary>The last day on which Mila worked by the date. It uses plain SQL, so that no request pays for the kernel's EF model.</summary>
public sealed class SeenDays(DatabaseSession session, ClubClock clock)
{
    private int? _checkedInTransaction;

    /// <exception cref="RuleViolationException">The clock has jumped, and no admin has confirmed the date.</exception>
    public async Task RefuseJumpAsync(CancellationToken cancellation)
    {
        if (_checkedInTransaction != session.TransactionsBegun && ClockJump.Between(await LastAsync(cancellation), clock.Today) is { } jump)
        {
            throw new RuleViolationException(jump.Refusal);
        }

        _checkedInTransaction = session.TransactionsBegun;
    }

    internal async Task<DateOnly?> LastAsync(CancellationToken cancellation)
    {
        DateOnly? last;
        await using (var command = await session.CreateCommandAsync("SELECT max(day) FROM kernel.seen_days", cancellation))
        {
            last = await command.ExecuteScalarAsync(cancellation) as DateOnly?;
        }

        await session.ReleaseAsync();
        return last;
    }

    // A clock that has fallen back to 1970 must not make the right date look like a jump.
    internal async Task AddTodayAsync(CancellationToken cancellation)
    {
        await using var command = await session.CreateCommandAsync(
            """
            WITH earlier AS (DELETE FROM kernel.seen_days WHERE day < $1)
            INSERT INTO kernel.seen_days SELECT $1 WHERE NOT EXISTS (SELECT FROM kernel.seen_days WHERE day > $1) ON CONFLICT DO NOTHING
            """,
            cancellation,
            clock.Today);
        await command.ExecuteNonQueryAsync(cancellation);
    }
}
