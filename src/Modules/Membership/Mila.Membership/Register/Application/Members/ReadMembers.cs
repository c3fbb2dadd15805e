using Microsoft.EntityFrameworkCore;
using Mila.Membership.Infrastructure;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.Members;

internal sealed class GetMemberHandler(MemberReader reader) : IHandler<GetMember, MemberRecord>
{
    public async Task<Result<MemberRecord>> Handle(GetMember request, CancellationToken cancellationToken) =>
        await reader.LoadAsync([request.Id], cancellationToken) is [var member] ? member : MemberErrors.NotFound;
}

internal sealed class GetMembersHandler(MemberReader reader) : IHandler<GetMembers, IReadOnlyList<MemberRecord>>
{
    public async Task<Result<IReadOnlyList<MemberRecord>>> Handle(GetMembers request, CancellationToken cancellationToken) =>
        Result.Of(await reader.LoadAsync(request.Ids, cancellationToken));
}

internal sealed class GetBirthDatesHandler(MembershipDbContext database, MemberAccess access)
    : IHandler<GetBirthDates, IReadOnlyDictionary<Guid, DateOnly>>
{
    public async Task<Result<IReadOnlyDictionary<Guid, DateOnly>>> Handle(GetBirthDates request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).CustomValues
            .Where(value => request.MemberIds.Contains(value.MemberId))
            .Where(value => database.CustomFields.Any(field => field.Id == value.FieldId && field.Meaning == FieldMeaning.BirthDate))
            .Select(value => new { value.MemberId, value.Number })
            .ToDictionaryAsync(value => value.MemberId, value => DateOnly.FromDayNumber((int)value.Number!), cancellationToken);
}

internal sealed class GetBirthDateFieldHandler(MembershipDbContext database) : IHandler<GetBirthDateField, Guid?>
{
    public async Task<Result<Guid?>> Handle(GetBirthDateField request, CancellationToken cancellationToken) =>
        await database.CustomFields.Where(field => field.Meaning == FieldMeaning.BirthDate)
            .Select(field => (Guid?)field.Id)
            .SingleOrDefaultAsync(cancellationToken);
}
