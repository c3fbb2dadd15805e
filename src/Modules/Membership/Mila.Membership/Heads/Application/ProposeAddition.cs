using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Heads.Application;

/// <summary>The answer is the same whether or not the club has such a member.</summary>
internal sealed record ProposeAddition(Guid GroupId, string? Name, string? Remark = null) : ICommand<Guid>, IReadsThroughScope
{
    public Permission Permission => HeadPermissions.Lead;
}

internal sealed record WithdrawProposal(Guid Id) : ICommand, IAboutActingUser
{
    public Permission Permission => HeadPermissions.Lead;
}

/// <summary>The actor's own, for the groups that they lead now. Oldest first.</summary>
internal sealed record ListOwnProposals : IQuery<IReadOnlyList<Proposal>>, IAboutActingUser
{
    public Permission Permission => HeadPermissions.Lead;
}

internal sealed class ProposeAdditionValidator : AbstractValidator<ProposeAddition>
{
    public ProposeAdditionValidator()
    {
        RuleFor(request => TypedText.Line(request.Name)).Required().AtMost(Proposal.MaxNameLength).OverridePropertyName("Name");
        RuleFor(request => request.Remark).AtMost(Proposal.MaxRemarkLength);
    }
}

internal sealed class ProposeAdditionHandler(
    MembershipDbContext database, GroupsInScope groups, ActorContext actors, UnitOfWork unitOfWork, ClubClock clock)
    : IHandler<ProposeAddition, Guid>, IHandler<WithdrawProposal>, IHandler<ListOwnProposals, IReadOnlyList<Proposal>>
{
    public async Task<Result<Guid>> Handle(ProposeAddition request, CancellationToken cancellationToken)
    {
        var isLed = await groups.Query.AnyAsync(group => group.Id == request.GroupId, cancellationToken);
        if (!isLed || actors.Current.UserId is not { } userId)
        {
            return Error.Forbidden;
        }

        var name = TypedText.Line(request.Name)!;
        var remark = TypedText.Lines(request.Remark);
        var open = await Own().Where(proposal => proposal.GroupId == request.GroupId).ToListAsync(cancellationToken);
        if (open.Exists(proposal => string.Equals(proposal.Name, name, StringComparison.OrdinalIgnoreCase) && proposal.Remark == remark))
        {
            return Error.Invalid("name", "proposed_already", Phrase.Of("You have proposed {0} for this group already.", name));
        }

        if (open.Count >= Proposal.MaxOpenInGroup)
        {
            return Error.Conflict("too_many_proposals", Phrase.Of(
                "{0} of your proposals for this group wait. Please ask the office to decide on those first.", open.Count));
        }

        unitOfWork.Raise(new ProposalChanged(request.GroupId, ProposalStep.Made));
        return database.Add(new Proposal(Ids.Next(), request.GroupId, userId, name, remark, clock.Today, Languages.Current.Name)).Entity.Id;
    }

    public async Task<Result<Unit>> Handle(WithdrawProposal request, CancellationToken cancellationToken)
    {
        if (await Own().SingleOrDefaultAsync(proposal => proposal.Id == request.Id, cancellationToken) is not { } own)
        {
            return Error.Forbidden with { Message = Proposal.NotFound.Message };
        }

        database.Remove(own);
        unitOfWork.Raise(new ProposalChanged(own.GroupId, ProposalStep.Withdrawn));
        return Result.Done;
    }

    public async Task<Result<IReadOnlyList<Proposal>>> Handle(ListOwnProposals request, CancellationToken cancellationToken) =>
        await Own().AsNoTracking().OrderBy(proposal => proposal.Id).ToListAsync(cancellationToken);

    private IQueryable<Proposal> Own()
    {
        var (userId, led) = (actors.Current.UserId, groups.Query);
        return database.Set<Proposal>().Where(proposal => proposal.UserId == userId && led.Any(group => group.Id == proposal.GroupId));
    }
}
