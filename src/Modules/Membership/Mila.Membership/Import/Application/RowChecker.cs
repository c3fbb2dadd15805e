using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Application.Members;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>Takes a chunk of rows through all rules, and writes nothing.</summary>
internal sealed partial class RowChecker(MemberAccess access, ModuleColumns modules, ImportPlan plan, ImportGroups groups)
{
    private readonly RowReader _reader = new(plan, groups);
    private readonly RowMatcher _matcher = new(plan.Index, plan.Rules);

    public async Task<List<PendingRow>> CheckAsync(TableRow[] chunk, CancellationToken cancellation)
    {
        var byFault = chunk.ToLookup(row => row.Fault ?? SumFault(row));
        var rows = byFault[null].Select(_reader.Read).ToList();
        var ids = _matcher.CandidatesOf(rows);
        var members = ids.Count == 0
            ? []
            : await access.ReadAllMembers().WholeMembers
                .Where(member => ids.Contains(member.Id))
                .ToDictionaryAsync(member => member.Id, cancellation);
        var states = await modules.StatesOfAsync(members.Values, cancellation);
        foreach (var row in rows)
        {
            _matcher.Match(row, members);
            row.Before = row.Member is null ? null : states[row.Member.Id];
            CheckData(row);
        }

        await modules.CheckAsync(rows, cancellation);
        rows.ForEach(row => RowMatcher.CheckChange(row, plan.Options.Update));

        var unread = byFault.Where(alike => alike.Key is not null)
            .SelectMany(alike => alike, (alike, row) => new PendingRow(row.Line) { Errors = { alike.Key! } });
        return [.. rows.Concat(unread).OrderBy(row => row.Line)];
    }

    // Where members need no address, the foot of a list would otherwise become a member called Total.
    private static Error? SumFault(TableRow row) =>
        row.Cells.Where(cell => !cell.IsEmpty) is var filled
        && filled.Select(cell => cell.Text).FirstOrDefault() is { } first
        && SumLabel().IsMatch(first)
        && !filled.Skip(1).Any(cell => cell.Text!.Any(char.IsLetter))
            ? Error.Invalid(null, "sum_row", Phrase.Of("“{0}” looks like a row of sums, not a member. Remove the row.", first))
            : null;

    [GeneratedRegex(
        @"^(summe|gesamt|gesamtsumme|insgesamt|anzahl|total)(:? ?[0-9.,]*( mitglieder| members)?:?)\z", RegexOptions.IgnoreCase)]
    private static partial Regex SumLabel();

    private void CheckData(PendingRow row)
    {
        // A new member gets a number only once the row is sure to be imported.
        var data = row.Data with { MemberNumber = row.Data.MemberNumber ?? plan.Index.NextNumber };
        var outcome = row.Member is null ? plan.Rules.CheckNew(data) : plan.Rules.Check(data);
        row.Errors.AddRange(outcome.Errors);
        if (row.Given.PostalCode is { } given && given != row.Data.PostalCode)
        {
            row.Warnings.Add(Error.Invalid("postal_code", "mended_postal_code", Phrase.Of(
                "“{0}” is read as {1}: spreadsheets drop the zero of a German postal code.", given, row.Data.PostalCode)));
        }

        if (row.Member is null)
        {
            WarnOfMissingValues(row);
        }
    }

    private void WarnOfMissingValues(PendingRow row)
    {
        foreach (var field in plan.Rules.Fields.Values.Where(field => field.IsMissing(row.Data.CustomValues.GetValueOrDefault(field.Id))))
        {
            row.Warnings.Add(Error.Invalid(field.Key, "required", Phrase.Of("The required field “{0}” has no value.", field.Name)));
        }
    }
}
