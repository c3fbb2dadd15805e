using Microsoft.EntityFrameworkCore;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Register.Application.CustomFields;

/// <summary>How many members have a value, by field.</summary>
internal sealed record CountCustomValues : IQuery<Dictionary<Guid, int>>
{
    public Permission Permission => MemberPermissions.ReadAll;
}

internal sealed class CountCustomValuesHandler(MemberAccess access) : IHandler<CountCustomValues, Dictionary<Guid, int>>
{
    public async Task<Result<Dictionary<Guid, int>>> Handle(CountCustomValues request, CancellationToken cancellationToken) =>
        await access.InScopeOf(request.Permission).CustomValues
            .GroupBy(value => value.FieldId)
            .Select(values => KeyValuePair.Create(values.Key, values.Count()))
            .ToDictionaryAsync(count => count.Key, count => count.Value, cancellationToken);
}
