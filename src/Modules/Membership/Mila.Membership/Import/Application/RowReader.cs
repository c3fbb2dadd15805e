using System.Globalization;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>Turns a row's cells into values, as their author meant them.</summary>
internal sealed class RowReader(ImportPlan plan, ImportGroups groups)
{
    private readonly List<Column> _columns =
    [
        .. plan.Mapping.Columns.Where(column => column.Target is not null).Select(column => new Column(
            column.Source,
            column.Target!,
            plan.Rules.Fields.Values.FirstOrDefault(field => field.Key == column.Target!.Key),
            new(OrderOf(column.Source, plan.Options), plan.Rules.Today, column.Target!.Kind == ImportKind.PastDate))),
    ];

    public PendingRow Read(TableRow row)
    {
        var pending = new PendingRow(row.Line);
        var (values, customValues) = (pending.GivenExtras, new Dictionary<Guid, string>());
        foreach (var column in _columns.Where(column => !row[column.Source].IsEmpty))
        {
            var (key, value) = (column.Target.Key, ValueOf(row[column.Source], column));
            if (value.Failed)
            {
                pending.Errors.Add(value.Errors[0] with { Field = key });
            }
            else if (column.Field is not null)
            {
                customValues[column.Field.Id] = value.Value;
            }
            else
            {
                values[key] = values.TryGetValue(key, out var earlier) ? $"{earlier}\n{value.Value}" : value.Value;
            }

            if (key == "postal_code")
            {
                pending.MendedGermanPostalCode = row[column.Source].MendedGermanPostalCode();
            }
        }

        // What is left after the member's own values have been taken belongs to other modules.
        var given = MemberField.Compose(Take);
        pending.Given = given with
        {
            Country = given.Country is { } country ? CountryNames.CodeOf(country) ?? country : null,
            CustomValues = customValues,
            GroupIds = Take(ImportTargets.Groups) is { } names ? groups.Find(names, pending.Errors) : [],
        };
        return pending;

        string? Take(string key) => values.Remove(key, out var value) ? value : null;
    }

    private static DateOrder OrderOf(TableColumn column, ImportOptions options) => options.DateOrder switch
    {
        SlashOrder.Dmy => DateOrder.DayFirst,
        SlashOrder.Mdy => DateOrder.MonthFirst,
        _ => column.DateOrder,
    };

    private static Result<string> ValueOf(TableCell cell, Column column) => column switch
    {
        { Target.Kind: not ImportKind.Text } =>
            column.Dates.Read(cell).Map(date => date!.Value.ToString("O", CultureInfo.InvariantCulture)),
        { Field.Type: FieldType.Boolean } => cell.AsYesOrNo().Map(yes => yes == true ? "true" : "false"),
        { Field.Type: FieldType.Integer } => cell.AsWholeNumber().Map(number => number!.Value.ToString(CultureInfo.InvariantCulture)),
        { Field: { } field } => CustomValue.Parse(cell.Text, field).Map(text => text!),
        _ => ImportTargets.TakesSeveral(column.Target) ? cell.Text! : TypedText.Line(cell.Text)!,
    };

    private sealed record Column(TableColumn Source, ImportColumn Target, CustomField? Field, DateReader Dates);
}
