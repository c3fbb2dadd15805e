using MediatR;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Database;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed record DeleteMember(Guid Id, int? ExpectedVersion = null) : ICommand
{
    public Permission Permission => MemberPermissions.Manage;
}

internal sealed class DeleteMemberHandler(MembershipDbContext database) : IHandler<DeleteMember>
{
    public async Task<Result<Unit>> Handle(DeleteMember request, CancellationToken cancellationToken)
    {
        if (await database.WholeMembers.SingleOrDefaultAsync(member => member.Id == request.Id, cancellationToken) is not { } member)
        {
            return MemberErrors.NotFound;
        }

        if (request.ExpectedVersion is { } expected && expected != member.Version)
        {
            return DatabaseErrors.Stale;
        }

        member.Delete();
        database.Members.Remove(member);
        return Result.Done;
    }
}
