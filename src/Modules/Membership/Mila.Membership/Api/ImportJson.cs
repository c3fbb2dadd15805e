using System.Text.Json.Serialization;
using Mila.Membership.Application.Import;
using Mila.Membership.Domain;
using Mila.Membership.Domain.Import;

namespace Mila.Membership.Api;

/// <summary>The import report of the API and of <c>--json</c>.</summary>
/// <param name="Id">In the history; null if nothing was stored.</param>
/// <param name="Errors">The first 10,000.</param>
/// <param name="Members">In a dry run: the first 1,000 as understood.</param>
internal sealed record ImportJson(
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] Guid? Id,
    int Created,
    int Updated,
    int Unchanged,
    int Rejected,
    IReadOnlyList<Remark> Errors,
    IReadOnlyList<Remark> Warnings,
    IReadOnlyList<string> Consequences,
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<Dictionary<string, object?>>? Members)
{
    public static ImportJson Of(ImportOutcome outcome, bool isDryRun) => new(
        outcome.Id,
        outcome.Report.Created,
        outcome.Report.Updated,
        outcome.Report.Unchanged,
        outcome.Report.Rejected,
        outcome.Report.Errors.First,
        outcome.Report.Warnings.First,
        outcome.Report.Consequences,
        isDryRun ? [.. outcome.Preview?.Members.Select(member => MemberOf(member, outcome.Preview)) ?? []] : null);

    private static Dictionary<string, object?> MemberOf(MemberData member, PreviewRecorder preview)
    {
        var json = MemberField.All.Where(field => field.Key != "member_number" || member.MemberNumber is not null)
            .ToDictionary(field => field.Key, field => field.Read(member));
        json["custom_fields"] = preview.Fields.Where(field => member.CustomValues.ContainsKey(field.Id))
            .ToDictionary(field => field.Slug, field => CustomValue.Typed(member.CustomValues[field.Id], field.Type));
        json["groups"] = preview.GroupsOf(member);
        return json;
    }
}
