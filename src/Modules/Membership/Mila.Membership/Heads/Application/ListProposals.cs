using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Accounts.Contracts;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Heads.Application;

/// <summary>For the office. Oldest first.</summary>
internal sealed record ListProposals(Paging Paging, Guid? Only = null) : IQuery<Paged<ProposalRow>>
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed record CountProposals : IQuery<int>
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

/// <param name="Head">Their user's address; null once that is deleted.</param>
internal sealed record ProposalRow(Proposal Proposal, string GroupName, string? Head);

internal sealed class ListProposalsHandler(MembershipDbContext database, Definitions definitions, ActorContext actors, ISender sender)
    : IHandler<ListProposals, Paged<ProposalRow>>, IHandler<CountProposals, int>
{
    public async Task<Result<Paged<ProposalRow>>> Handle(ListProposals request, CancellationToken cancellationToken)
    {
        var page = await database.Set<Proposal>().AsNoTracking()
            .Where(proposal => request.Only == null || proposal.Id == request.Only)
            .OrderBy(proposal => proposal.Id)
            .ToPageAsync(request.Paging, cancellationToken);
        var groups = await definitions.GroupsAsync(cancellationToken);

        // The office may not list users, but must know whom to ask.
        using var asSystem = actors.ActAsSystem();
        var heads = (await sender.Send(new GetUsers([.. page.Items.Select(proposal => proposal.UserId)]), cancellationToken)).Value;
        return page.Map(proposal => new ProposalRow(
            proposal,
            groups.Single(group => group.Id == proposal.GroupId).Name,
            heads.FirstOrDefault(user => user.Id == proposal.UserId)?.Email));
    }

    public async Task<Result<int>> Handle(CountProposals request, CancellationToken cancellationToken) =>
        await database.Set<Proposal>().CountAsync(cancellationToken);
}
