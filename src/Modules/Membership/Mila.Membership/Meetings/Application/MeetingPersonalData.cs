using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Privacy;

namespace Mila.Membership.Meetings.Application;

internal sealed class MeetingPersonalData(MembershipDbContext database, LooseMentions loose) : IPersonalData
{
    public int Order => 6;

    public async Task<IReadOnlyList<DataSection>> ReadAsync(Person person, bool withStaffNotes, CancellationToken cancellation)
    {
        var rows = await (
            from participant in RowsOf(person).AsNoTracking()
            join meeting in database.Set<Meeting>() on participant.MeetingId equals meeting.Id
            orderby meeting.Day
            select new { meeting.Title, meeting.Day, Participant = participant }).ToListAsync(cancellation);
        var section = DataSection.Of("meetings", Phrase.Of("Meetings"), rows, row =>
        [
            new("title", Phrase.Of("Meeting"), row.Title),
            new("day", Phrase.Of("Date"), row.Day),
            new("checked_in_at", Phrase.Of("Checked in"), row.Participant.CheckedInAt),
            new("right", Phrase.Of("Right to vote"), row.Participant.FinalRight?.Badge().Label ?? row.Participant.Decision.Words),
            new("reason", Phrase.Of("Reason"), (object?)row.Participant.Reason ?? row.Participant.FinalRight?.Reason()),
        ]);
        return [section with { Purpose = Phrase.Of("Holding the club’s meetings") }];
    }

    // A closed meeting keeps its counts.
    public async Task EraseAsync(Person person, CancellationToken cancellation)
    {
        await RowsOf(person).ExecuteDeleteAsync(cancellation);
        await loose.SweepAsync(database, person, "membership.meetings", ["title", "place"], cancellation);
        await loose.SweepAsync(database, person, "membership.meeting_participants", ["reason"], cancellation);
    }

    private IQueryable<Participant> RowsOf(Person person) => database.Set<Participant>().Where(each => each.MemberId == person.Id);
}
