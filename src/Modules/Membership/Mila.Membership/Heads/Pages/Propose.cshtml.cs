using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Heads.Application;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Heads.Pages;

internal sealed class ProposeModel : MilaPage
{
    public override Permission Permission => HeadPermissions.Lead;

    [FromRoute]
    public Guid Id { get; set; }

    [BindProperty]
    public string? Name { get; set; }

    [BindProperty]
    public string? Remark { get; set; }

    public GroupRecord Group { get; private set; } = null!;

    public IReadOnlyList<Proposal> Waiting { get; private set; } = [];

    public Task<IActionResult> OnPostAsync() =>
        SubmitAsync(new ProposeAddition(Id, Name, Remark), Request.Path, Phrase.Of("The office has your proposal."));

    public Task<IActionResult> OnPostWithdrawAsync(Guid proposal) =>
        SubmitAsync(new WithdrawProposal(proposal), Request.Path, Phrase.Of("The proposal is withdrawn."));

    protected override async Task LoadAsync()
    {
        Group = await AskAsync(new GetGroup(Id));
        Waiting = [.. (await AskAsync(new ListOwnProposals())).Where(proposal => proposal.GroupId == Id)];
    }
}
