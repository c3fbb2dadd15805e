using Microsoft.EntityFrameworkCore;
using Mila.Membership.Meetings.Domain;
using Mila.SharedKernel.Files.Pdf;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Meetings.Application;

/// <summary>The list to sign at the door. Everyone reads it, so it gives neither the rule nor those without a vote.</summary>
internal sealed record PrintVoters(Guid MeetingId) : IQuery<Download>
{
    public Permission Permission => MeetingPermissions.Read;
}

internal sealed class PrintVotersHandler(MeetingRoll roll, ISettings settings, Translator translator, ClubClock clock)
    : IHandler<PrintVoters, Download>
{
    public async Task<Result<Download>> Handle(PrintVoters request, CancellationToken cancellationToken)
    {
        var meeting = await roll.FindAsync(request.MeetingId, cancellationToken);
        var voters = await roll.VotersAsync(meeting, cancellationToken);
        var rows = await (
            from voter in voters
            join member in roll.Members on voter.MemberId equals member.Id
            orderby member.LastName, member.FirstName, member.Id
            select new { voter.Right, member.FirstName, member.LastName, member.MemberNumber }).ToListAsync(cancellationToken);
        var entitled = People(VotingRights.MayVote);
        var undecided = People(right => right == VotingRight.Undecided);
        List<SignaturePart> parts = [new(translator["Entitled to vote: {0:N0}", entitled.Count], entitled)];
        if (undecided.Count > 0)
        {
            parts.Add(new(translator["Birth date not known, please ask before they vote: {0:N0}", undecided.Count], undecided));
        }

        var list = new SignatureList(
            translator["Voters’ list: {0}", meeting.Title],
            FactsOf(meeting),
            new(translator["No."], translator["Name"], translator["Member number"], translator["Signature"]),
            parts);
        var printedAt = clock.Local(clock.Now);
        return list.AsDownload(
            $"{translator["Voters"]}-{meeting.Day:O}.pdf",
            (page, pages) => $"{translator["Printed on {0:g}", printedAt]} · {translator["Page {0} of {1}", page, pages]}");

        List<(string Name, string Number)> People(Func<VotingRight, bool> match) =>
            [.. rows.Where(row => match(row.Right)).Select(row => (VoterName.Of(row.FirstName, row.LastName), row.MemberNumber))];
    }

    private List<string> FactsOf(Meeting meeting)
    {
        List<string> facts = [ClubSettings.SenderName(settings), translator[meeting.Plan.WhenAndWhere]];
        if (meeting.FinalCounts is { } counts)
        {
            facts.Add(translator["Present: {0:N0}. Present and entitled to vote: {1:N0}.", counts.Present, counts.PresentEntitled]);
        }

        return facts;
    }
}
