using MediatR;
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

    public static ClockJump? Between(DateOnly? lastSeen, DateOnly today) =>
        lastSeen is { } day && day.AddDays(LongestPauseDays) < today ? new(day, today) : null;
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

internal sealed class ClockWatch(SeenDays seen, ClubClock clock)
    : IHandler<GetClockJump, ClockJump?>, IHandler<NoteToday, ClockJump?>, IHandler<ConfirmToday>
{
    public async Task<Result<ClockJump?>> Handle(GetClockJump request, CancellationToken cancellationToken) =>
        Result.Of(ClockJump.Between(await seen.LastAsync(cancellationToken), clock.Today));

    public async Task<Result<ClockJump?>> Handle(NoteToday request, CancellationToken cancellationToken)
    {
        var lastSeen = await seen.LastAsync(cancellationToken);
        var jump = ClockJump.Between(lastSeen, clock.Today);
        if (lastSeen != clock.Today && jump is null)
        {
            await seen.AddTodayAsync(cancellationToken);
        }

        return Result.Of(jump);
    }

    public async Task<Result<Unit>> Handle(ConfirmToday request, CancellationToken cancellationToken)
    {
        if (request.Today != clock.Today)
        {
            return Error.Conflict("other_day", Phrase.Of("The clock says {0:d} by now. Check the date again.", clock.Today));
        }

        await seen.AddTodayAsync(cancellationToken);
        return Result.Done;
    }
}
