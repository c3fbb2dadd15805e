using Microsoft.EntityFrameworkCore;
using Mila.Membership.Meetings.Domain;
using Mila.Membership.Register.Application.Search;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Meetings.Application;

internal enum VoterFilter
{
    All,
    Entitled,
    NotEntitled,
    Undecided,
    Present,
}

/// <summary>By last name; with a search, the best hits first.</summary>
internal sealed record ListVoters(Guid MeetingId, Paging Paging, VoterFilter Filter = VoterFilter.All, string? Query = null)
    : IQuery<Paged<VoterRow>>
{
    public Permission Permission => MeetingPermissions.Read;
}

internal sealed record GetVoter(Guid MeetingId, Guid MemberId) : IQuery<VoterRow>
{
    public Permission Permission => MeetingPermissions.Read;
}

internal sealed record VoterRow(Guid MemberId, string MemberNumber, string Name, VotingRight Right, Participant? Participant)
{
    public DateTimeOffset? CheckedInAt => Participant?.CheckedInAt;
}

internal sealed class ListVotersHandler(MeetingRoll roll, MemberSearch search)
    : IHandler<ListVoters, Paged<VoterRow>>, IHandler<GetVoter, VoterRow>
{
    public async Task<Result<Paged<VoterRow>>> Handle(ListVoters request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        var voters = Narrow(await roll.VotersAsync(meeting, cancellationToken), request.Filter);
        var typed = string.Concat((request.Query ?? "").Take(MemberSearch.MaxQueryLength));
        return await PageAsync(meeting, voters, await search.HitsAsync(typed, cancellationToken), request.Paging, cancellationToken);
    }

    public async Task<Result<VoterRow>> Handle(GetVoter request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        var voters = (await roll.VotersAsync(meeting, cancellationToken)).Where(voter => voter.MemberId == request.MemberId);
        return await PageAsync(meeting, voters, null, new(), cancellationToken) is { Items: [var row] } ? row : MemberErrors.NotFound;
    }

    private static IQueryable<Voter> Narrow(IQueryable<Voter> voters, VoterFilter filter) => filter switch
    {
        VoterFilter.Entitled => voters.Where(voter => voter.Right == VotingRight.Entitled || voter.Right == VotingRight.Granted),
        VoterFilter.NotEntitled => voters.Where(voter =>
            voter.Right != VotingRight.Entitled && voter.Right != VotingRight.Granted && voter.Right != VotingRight.Undecided),
        VoterFilter.Undecided => voters.Where(voter => voter.Right == VotingRight.Undecided),
        VoterFilter.Present => voters.Where(voter => voter.IsPresent),
        _ => voters,
    };

    private async Task<Paged<VoterRow>> PageAsync(
        Meeting meeting, IQueryable<Voter> voters, IQueryable<SearchHit>? hits, Paging paging, CancellationToken cancellation)
    {
        var named = voters.Join(roll.Members, voter => voter.MemberId, member => member.Id, (voter, member) => new { voter.Right, member });
        var ranked = hits is null
            ? named.Select(each => new { each.Right, each.member, Rank = 0 })
            : named.Join(hits, each => each.member.Id, hit => hit.MemberId, (each, hit) => new { each.Right, each.member, hit.Rank });
        var page = await (
            from each in ranked
            let member = each.member
            orderby each.Rank, member.LastName, member.FirstName, member.Id
            select new { member.Id, member.MemberNumber, member.FirstName, member.LastName, each.Right }).ToPageAsync(paging, cancellation);
        Guid[] ids = [.. page.Items.Select(row => row.Id)];
        var participants = await roll.ParticipantsOf(meeting).AsNoTracking().Where(each => ids.Contains(each.MemberId))
            .ToDictionaryAsync(each => each.MemberId, cancellation);
        return page.Map(row => new VoterRow(
            row.Id, row.MemberNumber, VoterName.Of(row.FirstName, row.LastName), row.Right, participants.GetValueOrDefault(row.Id)));
    }
}
