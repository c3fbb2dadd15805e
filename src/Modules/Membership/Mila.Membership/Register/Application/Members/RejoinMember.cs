using FluentValidation;
using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed record RejoinMember(Guid Id, DateOnly? JoinDate) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class RejoinMemberValidator : AbstractValidator<RejoinMember>
{
    public RejoinMemberValidator() => RuleFor(request => request.JoinDate).Required();
}

internal sealed class RejoinMemberHandler(MembershipDbContext database, Definitions definitions) : IHandler<RejoinMember>
{
    public async Task<Result<Unit>> Handle(RejoinMember request, CancellationToken cancellationToken)
    {
        if (await database.WholeMembers.SingleOrDefaultAsync(member => member.Id == request.Id, cancellationToken) is not { } member)
        {
            return MemberErrors.NotFound;
        }

        database.PastMemberships.Add(member.Rejoin(request.JoinDate!.Value, await definitions.RulesAsync(cancellationToken)).Value);
        return Result.Done;
    }
}
