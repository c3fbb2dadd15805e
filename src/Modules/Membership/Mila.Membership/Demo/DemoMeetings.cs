using MediatR;
using Mila.Membership.Meetings.Application;
using Mila.SharedKernel.Infrastructure.Modules;

namespace Mila.Membership.Demo;

/// <summary>Last year's meeting, closed, and one today at which the first members have arrived.</summary>
internal sealed class DemoMeetings(ISender sender, ClubClock clock) : IDemoData
{
    public int Order => 90;

    public async Task AddAsync(DemoClub club, CancellationToken cancellation)
    {
        var earlier = await HoldAsync(clock.Today.AddYears(-1), present: 12, cancellation);
        await sender.Send(new DecideUndecidedVotes(earlier, MayVote: true), cancellation);
        await sender.Send(new CloseMeeting(earlier), cancellation);
        await HoldAsync(clock.Today, present: 4, cancellation);
    }

    private async Task<Guid> HoldAsync(DateOnly day, int present, CancellationToken cancellation)
    {
        var meeting = new SaveMeeting(null, $"Mitgliederversammlung {day.Year}", day)
        {
            StartsAt = new(19, 0),
            Place = "Vereinsheim, Am Sportplatz 1",
            MinimumAge = 16,
        };
        var id = (await sender.Send(meeting, cancellation)).Value;
        var members = (await sender.Send(new ListVoters(id, new(1, 2 * present)), cancellation)).Value.Items;
        foreach (var member in members.Where((_, index) => index % 2 == 0))
        {
            await sender.Send(new SetPresence(id, member.MemberId, IsPresent: true), cancellation);
        }

        return id;
    }
}
