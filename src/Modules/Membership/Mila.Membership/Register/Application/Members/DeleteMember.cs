using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Application.Households;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed record DeleteMember(Guid Id, int? ExpectedVersion = null) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class DeleteMemberHandler(
    MembershipDbContext database, MemberAccess access, HouseholdRegister households, UnitOfWork unitOfWork, ClubClock clock)
    : IHandler<DeleteMember>
{
    public async Task<Result<Unit>> Handle(DeleteMember request, CancellationToken cancellationToken)
    {
        var member = await access.InScopeOf(request.Permission).WholeMembers
            .SingleOrDefaultAsync(member => member.Id == request.Id, cancellationToken);
        if (member is null)
        {
            return MemberErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        if (await households.FindPaidForOthersAsync(member.Id, cancellationToken) is { } paid)
        {
            return HouseholdErrors.StillPays(member.DisplayName, paid.Name);
        }

        await households.RemoveMemberAsync(member.Id, cancellationToken);
        await unitOfWork.PublishEventsAsync(cancellationToken);
        member.Delete(clock.Today);
        database.Remove(member);
        return Result.Done;
    }
}
