using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application.Reading;

/// <summary>All that is settled about a list before its rows are read.</summary>
internal sealed record ListReading(
    Table Table, ColumnMapping Mapping, ImportSession Session, IReadOnlyList<CustomField> Fields, ImportGroups Groups, DateOnly Today)
{
    public SlashOrder? ChosenOrder { get; init; }

    public bool IsLastNameFirst { get; init; }

    public IEnumerable<ListRow> Rows => new ListRows(Table, Mapping, Session).Read();

    public bool LeavesOut(TableCell cell, int line) =>
        cell is { IsEmpty: false, IsStruckOut: true } && !Session.IsYes(ImportQuestions.StruckOut(line, cell.Excerpt));

    public DateOrder DateOrderOf(MappedColumn column) => ChosenOrder switch
    {
        SlashOrder.Dmy => DateOrder.DayFirst,
        SlashOrder.Mdy => DateOrder.MonthFirst,
        _ => column.Source.DateOrder,
    };
}
