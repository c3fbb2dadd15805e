using System.Globalization;
using Mila.Membership.Import.Domain;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Reading;

namespace Mila.Membership.Import.Application.Reading;

/// <summary>Turns the cells of one column into values, as their author meant them.</summary>
internal sealed class CellReader(MappedColumn column, CustomField? custom, DateOrder order, DateOnly today, bool isExport)
{
    private readonly LooseDateReader _dates = new(new(order, today, column.Target!.Kind == ImportKind.PastDate));

    public MappedColumn Column => column;

    public string Key => column.Target!.Key;

    public CustomField? Field => custom;

    /// <summary>The cells that said in words that they have no value: the first, and how many.</summary>
    public (int Line, string Text, int Count)? NoValues { get; private set; }

    /// <returns>Null for no value. A fault or a doubt is noted on the row.</returns>
    public string? Read(TableCell cell, PendingRow row)
    {
        if (cell.Text is not { } text)
        {
            return null;
        }

        if (MeansNoValue(text))
        {
            return CountNoValue(cell, row);
        }

        if (column.HoldsDates)
        {
            return ReadDate(cell, row);
        }

        if (Key == "house_number" && !isExport && (cell.Typed is DateOnly || IsDayAndMonth(text)))
        {
            return Drop(row, "house_number_as_date", Phrase.Of(
                "A spreadsheet has made a date of this house number, “{0}”, so it is left out. Enter it again as text.", cell.Excerpt));
        }

        var value = ValueOf(cell);
        return value.Failed ? Reject(row, value.Errors[0]) : value.Value;
    }

    private static bool IsDayAndMonth(string text) => text.Count(char.IsLetter) >= 3 && LooseDateReader.LacksYear(text);

    // In Mila's own export, a text is what somebody has stored.
    private bool MeansNoValue(string text)
    {
        var isFreeText = column.Target!.Kind == ImportKind.Text && Key is not ("email" or "postal_code" or "iban");
        var isAnswer = (column.Target.Kind == ImportKind.Cell && ListWords.IsNone(text)) || custom?.Choices.Contains(text) == true
            || (custom is { Meaning: FieldMeaning.Gender, Type: FieldType.Choice } && custom.Choices.Contains(GenderChoiceFor(text)));

        // People are called Keiner.
        var isName = Key == "last_name" && char.IsUpper(text[0]) && ListWords.IsNone(text);
        return !(isExport && isFreeText) && !isAnswer && !isName && ListWords.IsNoValue(text);
    }

    private string? CountNoValue(TableCell cell, PendingRow row)
    {
        NoValues = NoValues is { } earlier ? earlier with { Count = earlier.Count + 1 } : (row.Line, cell.Excerpt, 1);
        return null;
    }

    private string? ReadDate(TableCell cell, PendingRow row)
    {
        // A date cell of 1905 is a year that a spreadsheet shows as a date, unless Mila wrote it.
        var read = _dates.Read(isExport ? TableCell.Of(cell.Text) : cell);
        if (read.Failed)
        {
            return custom?.Meaning == FieldMeaning.BirthDate && LooseDateReader.LacksYear(cell.Text!)
                ? Drop(row, "no_year", Phrase.Of("“{0}” has no year, and is left out.", cell.Excerpt))
                : Reject(row, read.Errors[0]);
        }

        var isEnd = column.Target!.Kind == ImportKind.EndDate;
        var date = isEnd ? read.Value.Last : read.Value.First;
        if (read.Value.IsExact && ListWords.IsNoDate(date) && !(isExport && custom is not null))
        {
            return CountNoValue(cell, row);
        }

        if (!read.Value.IsExact && !isEnd)
        {
            var shown = cell.Typed is DateOnly ? date.Year.ToString(CultureInfo.InvariantCulture) : cell.Excerpt;
            row.Warnings.Add(Error.Invalid(column.Name, "loose_date", Phrase.Of("“{0}” has no day, and is read as {1:d}.", shown, date)));
        }

        return date.ToString("O", CultureInfo.InvariantCulture);
    }

    private Result<string> ValueOf(TableCell cell) => custom switch
    {
        null => column.Target!.TakesSeveralColumns || Key is "email" or "street" ? cell.Text! : TypedText.Line(cell.Text)!,
        { Type: FieldType.Boolean } => cell.AsYesOrNo().Map(yes => yes == true ? "true" : "false"),
        { Type: FieldType.Integer } => cell.AsWholeNumber().Map(number => number!.Value.ToString(CultureInfo.InvariantCulture)),
        { Type: FieldType.Choice, Meaning: FieldMeaning.Gender } =>
            CustomValue.Parse(GenderChoiceFor(cell.Text!), custom).Map(text => text!),
        _ => CustomValue.Parse(cell.Text, custom).Map(text => text!),
    };

    private string GenderChoiceFor(string text) =>
        custom!.Choices.Contains(text) || GenderSpellings.Read(text) is not { } gender
            ? text
            : custom.Choices.FirstOrDefault(choice => GenderSpellings.Read(choice) == gender) ?? text;

    private string? Reject(PendingRow row, Error error)
    {
        row.Errors.Add(error with { Field = column.Name });
        return null;
    }

    private string? Drop(PendingRow row, string code, Phrase why)
    {
        row.Warnings.Add(Error.Invalid(column.Name, code, why));
        return null;
    }
}
