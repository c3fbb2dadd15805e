using Mila.Accounts.Contracts;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.History;

namespace Mila.Membership.Heads.Application;

internal sealed class HeadHistorySource(Definitions definitions) : IHistorySource
{
    public async ValueTask<HistoryEntry?> DescribeAsync(IDomainEvent domainEvent, CancellationToken cancellation) => domainEvent switch
    {
        LedGroupsChanged led => new(
            AccountTopics.Users,
            led.UserId,
            Phrase.Of("Groups of a head changed"),
            new Change(Phrase.Of("Groups"), TypedText.Line(string.Join(", ", led.Before)), TypedText.Line(string.Join(", ", led.After)))),
        ProposalChanged proposal => new(MemberTopics.Members, proposal.MemberId, await WordsForAsync(proposal, cancellation)),
        _ => null,
    };

    // The typed name is left out, since nothing ties it to a person who could have it erased.
    private async Task<Phrase> WordsForAsync(ProposalChanged proposal, CancellationToken cancellation)
    {
        var group = (await definitions.GroupsAsync(cancellation)).Single(group => group.Id == proposal.GroupId).Name;
        return proposal.Step switch
        {
            ProposalStep.Made => Phrase.Of("Someone proposed for “{0}”", group),
            ProposalStep.Withdrawn => Phrase.Of("Proposal for “{0}” withdrawn", group),
            ProposalStep.Accepted => Phrase.Of("Proposal for “{0}” accepted", group),
            _ => Phrase.Of("Proposal for “{0}” declined", group),
        };
    }
}
