using Microsoft.EntityFrameworkCore;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed record HasMembers : IQuery<bool>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class HasMembersHandler(MemberAccess access) : IHandler<HasMembers, bool>
{
    public async Task<Result<bool>> Handle(HasMembers request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).Members.AnyAsync(cancellationToken);
}
