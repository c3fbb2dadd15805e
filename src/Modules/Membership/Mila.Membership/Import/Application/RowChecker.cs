using Microsoft.EntityFrameworkCore;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Application.Members;

namespace Mila.Membership.Import.Application;

/// <summary>Takes a chunk of rows through all rules, and writes no member.</summary>
internal sealed class RowChecker(MemberAccess access, ModuleColumns modules, ImportPlan plan)
{
    private readonly RowMatcher _matcher = new(plan.Index, plan.Rules, plan.List.Session);

    public async Task CheckAsync(List<PendingRow> chunk, CancellationToken cancellation)
    {
        chunk.ForEach(_matcher.PassOverIfMerged);
        var rows = chunk.FindAll(row => row is { IsUnread: false, IsMergedAway: false });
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
            CheckHousehold(row);
            CheckData(row);
        }

        await modules.CheckAsync(rows, cancellation);
        rows.ForEach(row => _matcher.CheckChange(row, plan.Options.Update));
    }

    private void CheckHousehold(PendingRow row)
    {
        if (row.Household is not { } listed || row.Before?.HouseholdId is not null || row.Data.IsErased)
        {
            return;
        }

        var households = plan.Survey.Households;
        var namesNobody = listed.PayerNumber is { } number && !plan.Survey.Numbers.Contains(number) && !plan.Index.HasNumber(number);
        row.EntersHousehold = households.KeyOf(row) is not null && !(namesNobody && households.IsAlone(row));
        if (row.Member is null && households.MissesOthers(row, clubHasMembers: !plan.Index.IsEmpty))
        {
            row.Warnings.Add(Error.Invalid(ListTargets.Household, "lone_household", Phrase.Of(
                "No other row at this address has the household “{0}”, so {1} pays for themself.", listed.Label, row.Data.DisplayName)));
        }
    }

    private void CheckData(PendingRow row)
    {
        // A new member gets a number only once the row is sure to be imported.
        var data = row.Data with { MemberNumber = row.Data.MemberNumber ?? plan.Index.NextNumber };
        var outcome = row.Before is null ? plan.Rules.CheckNew(data) : plan.Rules.CheckChange(row.Before.Data, data);
        row.Errors.AddRange(outcome.Errors.Select(AtItsKey));
        if (row.Given.PostalCode is { } given && given != row.Data.PostalCode)
        {
            row.Warnings.Add(Error.Invalid("postal_code", "mended_postal_code", Phrase.Of(
                "“{0}” is read as {1}: spreadsheets drop the zero of a German postal code.", given, row.Data.PostalCode)));
        }

        if (row.Member is null)
        {
            WarnOfMissingValues(row);
        }
        else if (row.Before!.Data.ExitDate is not null)
        {
            // Mila has the date that the list lacks.
            row.Warnings.RemoveAll(warning => warning.Code is ListTargets.LeftWithoutDate or ListTargets.NoticeWithoutDate);
            row.Warnings.RemoveAll(warning => warning.Code == ListTargets.DeadWithoutDate && row.Before.Data.DiedOn is not null);
        }
    }

    // Forms and the API name a custom field by its path.
    private Error AtItsKey(Error error) =>
        plan.Rules.Fields.Values.FirstOrDefault(field => field.Path == error.Field) is { } named ? error with { Field = named.Key } : error;

    private void WarnOfMissingValues(PendingRow row)
    {
        var (values, groups) = (row.Data.CustomValues, row.Data.GroupIds);
        foreach (var field in plan.Rules.Fields.Values.Where(field => field.IsMissing(values.GetValueOrDefault(field.Id), groups)))
        {
            row.Warnings.Add(Error.Invalid(field.Key, "required", Phrase.Of("The required field “{0}” has no value.", field.Name)));
        }
    }
}
