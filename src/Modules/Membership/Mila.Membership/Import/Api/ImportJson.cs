using System.Text.Json.Serialization;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Application.Members;

namespace Mila.Membership.Import.Api;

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
    [property: JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)] IReadOnlyList<MemberJson>? Members)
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
        isDryRun ? [.. outcome.Preview?.Members.Select(member => MemberJson.Of(null, member, outcome.Preview.Fields)) ?? []] : null);
}
