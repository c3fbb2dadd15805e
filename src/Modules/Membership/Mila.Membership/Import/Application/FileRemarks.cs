using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application;

/// <summary>What is said once for the file or for a column, instead of once a row.</summary>
internal static class FileRemarks
{
    public const string AmbiguousDates = "ambiguous_date";
    public const string UnknownColumn = "unmapped_column";

    public static void Note(ImportPlan plan, ImportTally tally)
    {
        var table = plan.Table;
        if (table.SheetNames.Count > 1 && plan.Options.Sheet is null)
        {
            tally.Warn(null, null, Phrase.Of(
                "Only the sheet “{0}” is read. The file has these: {1}.", table.SheetName, string.Join(", ", table.SheetNames)));
        }

        foreach (var title in table.TitleRows)
        {
            tally.Warn(title.Line, null, Phrase.Of(
                "“{0}” stands above the header, and is not imported.", title.Cells.FirstOrDefault(cell => !cell.IsEmpty).Excerpt));
        }

        foreach (var column in plan.Mapping.Columns)
        {
            Note(column, plan, tally);
        }

        if (table.RowCount == 0)
        {
            tally.Refuse(table.HeaderLine, null, Error.Invalid(
                null, "no_rows", Phrase.Of("There are no rows below the header. Add one for each member.")));
        }

        // Rows that only update members by their number need no address.
        if (plan.Rules.EmailPolicy == EmailPolicy.RequiredUnique
            && plan.Mapping.ColumnFor("email") is null
            && (plan.Index.IsEmpty || plan.Mapping.ColumnFor("member_number") is null))
        {
            tally.Refuse(table.HeaderLine, null, EmailPolicyErrors.Missing with
            {
                Message = Phrase.Join(" ", [Phrase.Of("The file has no column of e-mail addresses."), EmailPolicyErrors.Missing.Message]),
            });
        }
    }

    private static void Note(MappedColumn column, ImportPlan plan, ImportTally tally)
    {
        var (source, headerLine) = (column.Source, plan.Table.HeaderLine);
        if (column.IsOpen)
        {
            tally.Warn(headerLine, column, Phrase.Of(
                "The column “{0}” is not imported. To keep it, map it to a field or make it a new one.", column.Name), UnknownColumn);
        }

        if (column.Target is null)
        {
            return;
        }

        foreach (var warning in new[] { source.GarbledWarning, source.RuinedNumberWarning })
        {
            // As TableColumn.At has put them together.
            if (warning?.Arguments is [int line, _, Phrase message])
            {
                tally.Warn(line, column, message);
            }
        }

        if (column.Target.Kind != ImportKind.Text && plan.Options.DateOrder is null && source.DateOrder.NeedsAsking())
        {
            tally.Refuse(headerLine, column, Error.Invalid(null, AmbiguousDates, Phrase.Of(
                "This column does not tell whether the day or the month comes first: {0}. Choose the order.",
                string.Join(", ", source.Samples))));
        }
    }
}
