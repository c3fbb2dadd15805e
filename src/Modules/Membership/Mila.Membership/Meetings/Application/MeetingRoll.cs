using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;

namespace Mila.Membership.Meetings.Application;

/// <summary>What a meeting's use cases share: the meeting, and who belongs to it with which right.</summary>
internal sealed class MeetingRoll(MembershipDbContext database, MemberAccess access, Definitions definitions, IArrears arrears)
{
    public IQueryable<Member> Members => InScope.Members;

    private MemberSet InScope => access.InScopeOf(MeetingPermissions.Read);

    public async Task<Meeting> FindAsync(Guid id, CancellationToken cancellation) =>
        await database.Set<Meeting>().SingleOrDefaultAsync(meeting => meeting.Id == id, cancellation)
        ?? throw new RuleViolationException(Meeting.NotFound);

    public IQueryable<Participant> ParticipantsOf(Meeting meeting) =>
        InScope.Narrow(database.Set<Participant>()).Where(each => each.MeetingId == meeting.Id);

    /// <summary>Adds one if there is none yet. Someone who is no member on the day is refused.</summary>
    public async Task<Participant> ParticipantAsync(Meeting meeting, Guid memberId, CancellationToken cancellation)
    {
        meeting.CheckOpen().ThrowIfFailed();
        var stored = await ParticipantsOf(meeting).SingleOrDefaultAsync(each => each.MemberId == memberId, cancellation);
        var isListed = stored?.CheckedInAt is not null || await MembersOf(meeting).AnyAsync(member => member.Id == memberId, cancellation);
        if (!isListed)
        {
            throw new RuleViolationException(
                Error.Conflict("not_a_member", Phrase.Of("This person is not a member on {0:d}.", meeting.Day)));
        }

        return stored ?? database.Add(new Participant { MeetingId = meeting.Id, MemberId = memberId }).Entity;
    }

    /// <summary>The members on its day and whoever is checked in; once it is closed, those who were so then.</summary>
    public async Task<IQueryable<Voter>> VotersAsync(Meeting meeting, CancellationToken cancellation)
    {
        if (meeting.IsClosed)
        {
            return ParticipantsOf(meeting).Where(each => each.FinalRight != null)
                .Select(each => new Voter
                {
                    MemberId = each.MemberId,
                    Right = each.FinalRight!.Value,
                    IsPresent = each.CheckedInAt != null,
                });
        }

        var birthField = (await definitions.FieldsAsync(cancellation)).FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate)?.Id;
        var onTheDay = MembersOf(meeting).Select(member => member.Id);
        var inArrears = database.Database.SqlQuery<Guid>(arrears.MembersInArrearsOn(meeting.Day));
        var facts =
            from member in Members
            from born in member.Values.Where(value => value.FieldId == birthField).DefaultIfEmpty()
            from participant in ParticipantsOf(meeting).Where(each => each.MemberId == member.Id).DefaultIfEmpty()
            select new VoterFacts
            {
                MemberId = member.Id,
                IsMember = onTheDay.Contains(member.Id),
                BirthDayNumber = born.Number,
                IsInArrears = inArrears.Contains(member.Id),
                MayVote = participant.MayVote,
                IsPresent = participant.CheckedInAt != null,
            };
        return facts.Where(each => each.IsMember || each.IsPresent).Select(meeting.Plan.Rule.JudgeOn(meeting.Day));
    }

    public async Task<MeetingCounts> CountAsync(Meeting meeting, CancellationToken cancellation)
    {
        if (meeting.FinalCounts is { } final)
        {
            return final;
        }

        var voters = await VotersAsync(meeting, cancellation);
        return MeetingCounts.Of(await voters.GroupBy(voter => new { voter.Right, voter.IsPresent })
            .Select(same => new VoterTally(same.Key.Right, same.Key.IsPresent, same.Count()))
            .ToListAsync(cancellation));
    }

    // A membership lasts through the day of the death, which is often only the day on which the club learnt of it.
    private IQueryable<Member> MembersOf(Meeting meeting)
    {
        var present = ParticipantsOf(meeting).Where(each => each.CheckedInAt != null).Select(each => each.MemberId);
        return Members.Where(member => !member.IsErased && (member.DiedOn != meeting.Day || present.Contains(member.Id)))
            .Matching(new MembersOnDay(meeting.Day, InScope.PastMemberships));
    }
}
