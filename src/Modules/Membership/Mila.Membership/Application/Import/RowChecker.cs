using Microsoft.EntityFrameworkCore;
using Mila.Membership.Domain;
using Mila.Membership.Domain.Import;
using Mila.Membership.Infrastructure;
using Mila.SharedKernel.Infrastructure.Tables.Reading;

namespace Mila.Membership.Application.Import;

/// <summary>Takes a chunk of rows through all rules, and writes nothing.</summary>
internal sealed class RowChecker(MembershipDbContext database, ModuleColumns modules, ImportPlan plan, ImportGroups groups)
{
    private readonly RowReader _reader = new(plan, groups);
    private readonly RowMatcher _matcher = new(plan.Roster, plan.Rules);

    public async Task<List<PendingRow>> CheckAsync(TableRow[] chunk, CancellationToken cancellation)
    {
        var rows = chunk.Where(row => row.Fault is null).Select(_reader.Read).ToList();
        var ids = _matcher.CandidatesOf(rows);
        var members = ids.Count == 0
            ? []
            : await database.WholeMembers.Where(member => ids.Contains(member.Id)).ToDictionaryAsync(member => member.Id, cancellation);
        var states = await modules.StatesOfAsync(members.Values, cancellation);
        foreach (var row in rows)
        {
            _matcher.Match(row, members);
            row.Before = row.Member is null ? null : states[row.Member.Id];
            CheckData(row);
        }

        await modules.CheckAsync(rows, cancellation);
        rows.ForEach(row => RowMatcher.CheckChange(row, plan.Options.Update));

        var shifted = chunk.Where(row => row.Fault is not null).Select(row => new PendingRow(row.Line) { Errors = { row.Fault! } });
        return [.. rows.Concat(shifted).OrderBy(row => row.Line)];
    }

    private void CheckData(PendingRow row)
    {
        // A new member gets a number only once the row is sure to be imported.
        var data = plan.Rules.Check(row.Data with { MemberNumber = row.Data.MemberNumber ?? plan.Roster.NextNumber });
        row.Errors.AddRange(data.Errors);
        if (row.Given.PostalCode is { } given && given != row.Data.PostalCode)
        {
            row.Warnings.Add(Error.Invalid("postal_code", "mended_postal_code", Phrase.Of(
                "“{0}” is read as {1}: spreadsheets drop the zero of a German postal code.", given, row.Data.PostalCode)));
        }

        foreach (var field in plan.Rules.Fields.Values.Where(field => row.Member is null && IsMissing(field, row)))
        {
            row.Warnings.Add(Error.Invalid(field.Key, "required", Phrase.Of("The required field “{0}” has no value.", field.Name)));
        }
    }

    private static bool IsMissing(CustomField field, PendingRow row) => field.Required && !row.Data.CustomValues.ContainsKey(field.Id);
}
