using Microsoft.EntityFrameworkCore;
using Mila.Membership.Application.Members;
using Mila.Membership.Domain;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Application.CustomFields;

internal sealed record ListCustomFields : IQuery<IReadOnlyList<CustomField>>
{
    public Permission Permission => MemberPermissions.ReadFields;
}

internal sealed class ListCustomFieldsHandler(Definitions definitions) : IHandler<ListCustomFields, IReadOnlyList<CustomField>>
{
    public async Task<Result<IReadOnlyList<CustomField>>> Handle(ListCustomFields request, CancellationToken cancellationToken) =>
        Result.Of(await definitions.VisibleFieldsAsync(cancellationToken));
}

/// <summary>How many members have a value, by field.</summary>
internal sealed record CountCustomValues : IQuery<Dictionary<Guid, int>>
{
    public Permission Permission => MemberPermissions.Survey;
}

internal sealed class CountCustomValuesHandler(MembershipDbContext database) : IHandler<CountCustomValues, Dictionary<Guid, int>>
{
    public async Task<Result<Dictionary<Guid, int>>> Handle(CountCustomValues request, CancellationToken cancellationToken) =>
        await database.CustomValues.GroupBy(value => value.FieldId).Select(values => KeyValuePair.Create(values.Key, values.Count()))
            .ToDictionaryAsync(count => count.Key, count => count.Value, cancellationToken);
}

internal static class CustomFieldErrors
{
    public static Error NotFound { get; } = Error.NotFound(Phrase.Of("There is no such field."));
}
