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

internal sealed class RejoinMemberHandler(MembershipDbContext database, MemberAccess access, Definitions definitions)
    : IHandler<RejoinMember>
{
    public async Task<Result<Unit>> Handle(RejoinMember request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.Id, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        database.Add(member.Rejoin(request.JoinDate!.Value, await definitions.RulesAsync(cancellationToken)).Value);
        return Result.Done;
    }
}
