using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>What is said once for the file or for a column, instead of once a row.</summary>
internal static class FileRemarks
{
    public const string AmbiguousDates = "ambiguous_date";
    public const string UnknownColumn = "unmapped_column";
    public const string UnreadMoney = "unmapped_money";

    public static void Note(ImportPlan plan, ImportTally tally)
    {
        var (table, mapping) = (plan.List.Table, plan.List.Mapping);
        if (table.SheetNames.Count > 1 && plan.Options.Sheet is null)
        {
            tally.Warn(null, Error.Invalid(null, "other_sheets", Phrase.Of(
                "Only the sheet “{0}” is read. The file has these: {1}.", table.SheetName, string.Join(", ", table.SheetNames))));
        }

        foreach (var title in table.TitleRows)
        {
            tally.Warn(title.Line, Error.Invalid(null, "title_row", Phrase.Of(
                "“{0}” stands above the header, and is not imported.", title.Cells.FirstOrDefault(cell => !cell.IsEmpty).Excerpt)));
        }

        foreach (var column in mapping.Columns)
        {
            if (MappingRemark(column) is { } remark)
            {
                tally.Warn(table.HeaderLine, remark);
            }

            NoteValues(column, plan, tally);
        }

        if (plan.Survey.MemberCount == 0)
        {
            tally.Refuse(table.HeaderLine, Error.Invalid(
                null, "no_rows", Phrase.Of("There are no rows below the header. Add one for each member.")));
        }

        // Rows that only update members by their number need no address.
        if (plan.Rules.EmailPolicy == EmailPolicy.RequiredUnique
            && mapping.ColumnFor("email") is null
            && (plan.Index.IsEmpty || mapping.ColumnFor("member_number") is null))
        {
            tally.Refuse(table.HeaderLine, EmailPolicyErrors.Missing with
            {
                Message = Phrase.Join(" ", [Phrase.Of("The file has no column of e-mail addresses."), EmailPolicyErrors.Missing.Message]),
            });
        }
    }

    private static Error? MappingRemark(MappedColumn column)
    {
        if (column is { PassedOver: { DecidesMoney: true } meant, IsEmpty: false })
        {
            return Error.Invalid(column.Name, UnreadMoney, Phrase.Of(
                "The column “{0}” goes into the custom field of that name, and changes no fee. To let it count, map it to “{1}”.",
                column.Name,
                meant.Label));
        }

        if ((column.IsOpen || column.NewField is not null) && !column.IsEmpty && ListTargets.MayDecideMoney(column.Source.Key))
        {
            return Error.Invalid(column.Name, UnreadMoney, Phrase.Of(
                "The column “{0}” seems to be about money, and Mila does not go by it. Map it, or check what is billed.", column.Name));
        }

        if (column.IsCrosses)
        {
            return Error.Invalid(column.Name, "crosses", Phrase.Of(
                "A cross in “{0}” is read as being in the group of that name.", column.Name));
        }

        return column.IsOpen
            ? Error.Invalid(column.Name, UnknownColumn, Phrase.Of(
                "The column “{0}” is not imported. To keep it, map it to a field or make it a new one.", column.Name))
            : null;
    }

    private static void NoteValues(MappedColumn column, ImportPlan plan, ImportTally tally)
    {
        var source = column.Source;
        foreach (var warning in column.Target is null ? [] : new[] { source.GarbledWarning, source.RuinedNumberWarning })
        {
            // As TableColumn.At has put them together.
            if (warning?.Arguments is [int line, _, Phrase message])
            {
                tally.Warn(line, Error.Invalid(column.Name, message.Template, message));
            }
        }

        if (column.HoldsDates && plan.List.ChosenOrder is null && source.DateOrder.NeedsAsking())
        {
            tally.Refuse(plan.List.Table.HeaderLine, Error.Invalid(column.Name, AmbiguousDates, Phrase.Of(
                "This column does not tell whether the day or the month comes first: {0}. Choose the order.",
                string.Join(", ", source.Samples))));
        }
    }
}
