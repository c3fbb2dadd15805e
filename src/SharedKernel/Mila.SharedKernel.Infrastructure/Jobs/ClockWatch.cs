using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.SharedKernel.Infrastructure.Jobs;

/// <summary>The date has leapt further than a club that starts Mila once a year would make it.</summary>
public sealed record ClockJump(DateOnly LastSeen, DateOnly Today)
{
    public const int LongestPauseDays = 370;

    public Error Refusal => Error.Conflict("clock_jumped", Phrase.Of(
        "The clock says {0:d}, and Mila last ran on {1:d}. Billing and clearing up wait. "
        + "Correct the clock, or confirm the date on the start page or with “mila clock confirm”.",
        Today,
        LastSeen));
}

/// <summary>A job that harms nothing if the date is wrong, and so goes on during a <see cref="ClockJump"/>.</summary>
public interface IIgnoresClockJumps;

public sealed record GetClockJump : IQuery<ClockJump?>
{
    public static Permission Watch { get; } = Permission.ForAdmins("clock.watch");

    public Permission Permission => Watch;
}

/// <summary>Before work that goes by the date and cannot be undone: notes today as seen, unless the clock has jumped.</summary>
public sealed record NoteToday : ICommand<ClockJump?>
{
    public Permission Permission => GetClockJump.Watch;

    public WriteLock Lock => WriteLock.None;
}

/// <param name="Today">As the admin was shown it.</param>
public sealed record ConfirmToday(DateOnly Today) : ICommand
{
    public Permission Permission => GetClockJump.Watch;

    public WriteLock Lock => WriteLock.None;
}

internal sealed class ClockWatch(KernelDbContext database, ClubClock clock)
    : IHandler<GetClockJump, ClockJump?>, IHandler<NoteToday, ClockJump?>, IHandler<ConfirmToday>
{
    public async Task<Result<ClockJump?>> Handle(GetClockJump request, CancellationToken cancellationToken) =>
        Result.Of(JumpFrom(await LastSeenAsync(cancellationToken)));

    public async Task<Result<ClockJump?>> Handle(NoteToday request, CancellationToken cancellationToken)
    {
        var lastSeen = await LastSeenAsync(cancellationToken);
        if (lastSeen != clock.Today && JumpFrom(lastSeen) is null)
        {
            await NoteAsync(cancellationToken);
        }

        return Result.Of(JumpFrom(lastSeen));
    }

    public async Task<Result<Unit>> Handle(ConfirmToday request, CancellationToken cancellationToken)
    {
        if (request.Today != clock.Today)
        {
            return Error.Conflict("other_day", Phrase.Of("The clock says {0:d} by now. Check the date again.", clock.Today));
        }

        await NoteAsync(cancellationToken);
        return Result.Done;
    }

    private ClockJump? JumpFrom(DateOnly? lastSeen) =>
        lastSeen is { } day && day.AddDays(ClockJump.LongestPauseDays) < clock.Today ? new(day, clock.Today) : null;

    private Task<DateOnly?> LastSeenAsync(CancellationToken cancellation) =>
        database.Database.SqlQuery<DateOnly?>($"""SELECT max(day) AS "Value" FROM kernel.seen_days""").SingleAsync(cancellation);

    // A clock that has fallen back to 1970 must not make the right date look like a jump.
    private Task<int> NoteAsync(CancellationToken cancellation) => database.Database.ExecuteSqlAsync(
        $"""
        INSERT INTO kernel.seen_days VALUES ({clock.Today}) ON CONFLICT DO NOTHING;
        DELETE FROM kernel.seen_days WHERE day < (SELECT max(day) FROM kernel.seen_days)
        """,
        cancellation);
}
