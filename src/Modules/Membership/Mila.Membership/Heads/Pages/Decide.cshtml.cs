using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Heads.Application;
using Mila.Membership.Heads.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Heads.Pages;

internal sealed class DecideModel : MilaPage
{
    private const string ListUrl = "/groups/proposals";

    public override Permission Permission => MemberPermissions.ManageGroups;

    [FromRoute]
    public Guid Id { get; set; }

    [FromQuery]
    public string? Query { get; set; }

    public ProposalRow Row { get; private set; } = null!;

    public IReadOnlyList<MemberRecord> Candidates { get; private set; } = [];

    public Task<IActionResult> OnPostAsync(Guid member) => ConfirmAsync(
        new(Phrase.Of("Add this member to the group?"), Phrase.Of("Add to the group")),
        new DecideProposal(Id, member),
        ListUrl,
        Phrase.Of("Saved."));

    public Task<IActionResult> OnPostDeclineAsync() => ConfirmAsync(
        new(Phrase.Of("Decline this proposal?"), Phrase.Of("Decline the proposal")) { IsDestructive = true },
        new DecideProposal(Id, null),
        ListUrl,
        Phrase.Of("The proposal is declined."));

    protected override async Task LoadAsync()
    {
        Row = (await AskAsync(new ListProposals(new(), Id))).Items.SingleOrDefault() ?? throw new RuleViolationException(Proposal.NotFound);
        Query = TypedText.Line(Query) ?? Row.Proposal.Name;
        Candidates = await AskAsync(new FindMembers(Query));
    }
}
