using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed class FindMembersWithoutBirthDateHandler(MembershipDbContext database, MemberAccess access)
    : IHandler<FindMembersWithoutBirthDate, IReadOnlyList<Guid>>
{
    public async Task<Result<IReadOnlyList<Guid>>> Handle(FindMembersWithoutBirthDate request, CancellationToken cancellationToken)
    {
        var members = access.InScopeOf(request.Permission);
        var among = database.Database.SqlQuery<Guid>(request.Among);
        var birthDates = members.CustomValues
            .Where(value => database.CustomFields.Any(field => field.Id == value.FieldId && field.Meaning == FieldMeaning.BirthDate));
        return await members.Members.Where(member => among.Contains(member.Id) && !member.IsErased)
            .Where(member => !birthDates.Any(value => value.MemberId == member.Id))
            .Select(member => member.Id)
            .ToListAsync(cancellationToken);
    }
}
