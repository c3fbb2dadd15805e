using MediatR;
using Mila.Mail.Contracts;
using Mila.Membership.Heads.Domain;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Groups;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;
using Mila.SharedKernel.Privacy;
using Mila.SharedKernel.Settings;

namespace Mila.Membership.Heads.Application;

/// <param name="MemberId">Whom the head meant, to be put into the group. Null declines.</param>
internal sealed record DecideProposal(Guid Id, Guid? MemberId) : ICommand
{
    public Permission Permission => MemberPermissions.ManageGroups;
}

internal sealed class DecideProposalHandler(
    MembershipDbContext database, ISender sender, IMailQueue mail, ISettings settings, UnitOfWork unitOfWork) : IHandler<DecideProposal>
{
    public async Task<Result<Unit>> Handle(DecideProposal request, CancellationToken cancellationToken)
    {
        if ((await sender.Send(new ListProposals(new(), request.Id), cancellationToken)).Value.Items is not [var row])
        {
            return Proposal.NotFound;
        }

        var groupId = row.Proposal.GroupId;
        var member = request.MemberId is { } id ? (await sender.Send(new GetMember(id), cancellationToken)).Value : null;
        if (member is { IsFormer: true })
        {
            return Error.Conflict("former_member", Phrase.Of("{0} has left the club. Let them rejoin first.", member.Data.DisplayName));
        }

        if (member is not null)
        {
            (await sender.Send(new ChangeGroupMembers(groupId, [member.Id], Belong: true), cancellationToken)).ThrowIfFailed();
        }

        database.Remove(row.Proposal);
        unitOfWork.Raise(new ProposalChanged(groupId, member is null ? ProposalStep.Declined : ProposalStep.Accepted, member?.Id));
        if (row.Head is not null && mail.CanDeliver)
        {
            await mail.EnqueueAsync(AnswerTo(row, member), cancellationToken);
        }

        return Result.Done;
    }

    // It repeats only the head's own words, and gives no reason: that would tell of someone outside their groups.
    private OutgoingMail AnswerTo(ProposalRow row, MemberRecord? member)
    {
        var proposal = row.Proposal;
        var answer = member is null
            ? Phrase.Of("The office has declined your proposal to add {0} to “{1}”.", proposal.Name, row.GroupName)
            : Phrase.Of("The office has added {0} to “{1}”, as you proposed.", proposal.Name, row.GroupName);
        return new(row.Head!, Phrase.Of("{0}: your proposal for “{1}”", ClubSettings.SenderName(settings), row.GroupName), answer)
        {
            Language = Languages.Named(proposal.Language),
            UserId = proposal.UserId,
            Mentions = member is null ? [] : [new Mention(member.Id, proposal.Name)],
        };
    }
}
