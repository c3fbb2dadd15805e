using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;

namespace Mila.Membership.Merging.Application;

/// <summary>As much of a member as tells them from a namesake.</summary>
internal sealed record MemberSummary(Guid Id, MemberData Data, DateOnly? BirthDate)
{
    public static MemberSummary Of(Guid id, MemberData data, IEnumerable<CustomField> fields)
    {
        var birthField = fields.FirstOrDefault(field => field.Meaning == FieldMeaning.BirthDate);
        var born = birthField is null ? null : data.CustomValues.GetValueOrDefault(birthField.Id);
        return new(id, data, born is null ? null : Dates.Parse(born, null).Value);
    }
}

internal sealed class MemberSummaries(MemberReader reader, Definitions definitions)
{
    public async Task<List<MemberSummary>> LoadAsync(IReadOnlyList<Guid> ids, CancellationToken cancellation)
    {
        var fields = await definitions.FieldsAsync(cancellation);
        return [.. (await reader.LoadAsync(ids, cancellation)).Select(member => MemberSummary.Of(member.Id, member.Data, fields))];
    }
}
