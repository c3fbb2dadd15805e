using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application.Reading;

/// <summary>Puts the values of a row's cells together as what the row says of a member.</summary>
internal sealed class RowReader(ListReading list)
{
    private readonly StatusReader _statuses = new(list.Groups, list.Today);
    private readonly bool _splitsStreet = list.Mapping.ColumnFor(ListTargets.StreetAndNumber) is not null
        || list.Mapping.ColumnFor("house_number") is not null;

    public IReadOnlyList<CellReader> Columns { get; } =
    [
        .. list.Mapping.Columns.Where(column => column.Target is not null).Select(column => new CellReader(
            column,
            list.Fields.FirstOrDefault(field => field.Key == column.Target!.Key),
            list.DateOrderOf(column),
            list.Today,
            list.Mapping.IsExport)),
    ];

    public PendingRow Read(ListRow listed)
    {
        var row = new PendingRow(listed.Cells.Line);
        var (customValues, groups) = (new Dictionary<Guid, string>(), new List<Guid>());
        foreach (var column in Columns)
        {
            var cell = Shown(listed.Cells[column.Column.Source], column, row);
            if (!_statuses.TryRead(cell, column, row, groups))
            {
                Take(column.Read(cell, row), cell, column, row, customValues, groups);
            }
        }

        // What is left after the member's own values have been taken belongs to other modules.
        var values = row.GivenExtras;
        if (!list.Mapping.IsExport)
        {
            PostalAddresses.Spread(values, _splitsStreet);
        }

        _statuses.Conclude(row, listed.FormerHeading);
        row.Household = HouseholdIn(row);
        var given = MemberField.Compose(key => values.Remove(key, out var value) ? value : null);
        row.Given = given with
        {
            Street = TypedText.Line(given.Street),
            Country = given.Country is { } country ? CountryNames.CodeOf(country) ?? country : null,
            CustomValues = customValues,
            GroupIds = [.. groups.Distinct()],
        };
        return row;
    }

    private static ListedHousehold? HouseholdIn(PendingRow row)
    {
        row.GivenExtras.Remove(ListTargets.Household, out var label);
        row.GivenExtras.Remove(ListTargets.HouseholdPayer, out var payer);
        row.GivenExtras.Remove(ListTargets.HouseholdRole, out var role);
        var (isPayer, isInOne) = (MarkIn(payer), MarkIn(label));
        (label, payer) = (isInOne == false ? null : label, isPayer is null ? payer : null);
        return (label ?? payer) is null ? null : new(label, payer, RoleNamed(role), isPayer == true);
    }

    // 1 is a number here, and 0 is none.
    private static bool? MarkIn(string? text) =>
        text is not (null or "1") && TableCell.Of(text).AsYesOrNo() is { Failed: false } mark ? mark.Value : null;

    private static HouseholdRole? RoleNamed(string? text) => Folding.SpellOut(text ?? "") switch
    {
        "" => null,
        "child" or "kind" or "sohn" or "tochter" => HouseholdRole.Child,
        _ => HouseholdRole.Adult,
    };

    private TableCell Shown(TableCell cell, CellReader column, PendingRow row)
    {
        if (!list.LeavesOut(cell, row.Line))
        {
            return cell;
        }

        row.Warnings.Add(Error.Invalid(column.Column.Name, "struck_cell", Phrase.Of(
            "“{0}” is struck out, and is left out.", cell.Excerpt)));
        return default;
    }

    private void Take(string? value, TableCell cell, CellReader column, PendingRow row, Dictionary<Guid, string> custom, List<Guid> groups)
    {
        var header = column.Column.Name;
        if (column.Column.Target!.Kind == ImportKind.Cell)
        {
            row.Cells.Add(new(column.Key, header, value) { IsMergedFromAbove = cell.IsMergedFromAbove, IsNumber = cell.Typed is decimal });
        }
        else if (value is null)
        {
            return;
        }
        else if (column.Field is { } field)
        {
            custom[field.Id] = value;
            row.BirthDate = field.Meaning == FieldMeaning.BirthDate ? Dates.Parse(value, null).Value : row.BirthDate;
        }
        else if (column.Key == ImportTargets.Groups)
        {
            groups.AddRange(list.Groups.Find(value, row.Errors));
        }
        else if (column.Column.IsCrosses)
        {
            groups.AddRange(IsTicked(cell, header, row) ? list.Groups.FindOne(header, row.Errors) : []);
        }
        else
        {
            Take(column.Key, value, header, row);
        }
    }

    private static bool IsTicked(TableCell cell, string header, PendingRow row)
    {
        var mark = cell.AsYesOrNo();
        if (mark.Failed && !ListWords.IsCross(cell.Text!))
        {
            row.Warnings.Add(Error.Invalid(header, "no_cross", Phrase.Of(
                "“{0}” is read as a cross in the group “{1}”.", cell.Excerpt, header)));
        }

        return mark.Failed || mark.Value == true;
    }

    private void Take(string key, string value, string header, PendingRow row)
    {
        var values = row.GivenExtras;
        switch (key)
        {
            case ListTargets.WholeName:
                var (first, last) = PersonNames.Split(value, list.IsLastNameFirst);
                Fill(values, "first_name", first);
                Fill(values, "last_name", last);
                break;
            case ListTargets.StreetAndNumber:
                Fill(values, "street", value);
                break;
            case ListTargets.CodeAndTown:
                Fill(values, value.All(char.IsAsciiDigit) ? "postal_code" : "city", value);
                break;
            case "email":
                TakeEmail(value, header, row);
                break;
            case "notes":
                values[key] = values.TryGetValue(key, out var earlier) ? $"{earlier}\n{value}" : value;
                break;
            default:
                values[key] = value;
                break;
        }
    }

    private static void Fill(Dictionary<string, string> values, string key, string? value)
    {
        if (value is not null)
        {
            values.TryAdd(key, value);
        }
    }

    private static void TakeEmail(string text, string header, PendingRow row)
    {
        var (address, rest) = EmailCell.Read(text);
        row.GivenExtras["email"] = TypedText.Line(address)!;
        if (rest is not null)
        {
            row.AddedNotes.Add($"{header}: {rest}");
            row.Warnings.Add(Error.Invalid(header, "several_addresses", Phrase.Of(
                "{0} is the member’s address. “{1}” goes into the notes.", address, rest)));
        }
    }
}
