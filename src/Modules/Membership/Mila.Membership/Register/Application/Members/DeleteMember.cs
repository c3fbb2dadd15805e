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

internal sealed class DeleteMemberHandler(MembershipDbContext database, MemberAccess access) : IHandler<DeleteMember>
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

        member.Delete();
        database.Remove(member);
        return Result.Done;
    }
}
