using Microsoft.AspNetCore.Http;
using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Pages;

/// <summary>Reads the decisions on the preview's form.</summary>
internal static class PreviewForm
{
    private const string AnswerPrefix = "answers.";

    public static string ColumnInput(int index) => $"column_{index}";

    public static ImportOptions Read(IFormCollection form, ImportOptions before, ImportPreview shown)
    {
        var sheet = form.TryGetValue("sheet", out var chosen) && chosen != shown.Sheet ? chosen.ToString() : before.Sheet;
        var answers = form.Where(field => field.Key.StartsWith(AnswerPrefix, StringComparison.Ordinal))
            .Select(field => (Key: field.Key[AnswerPrefix.Length..], Value: TypedText.Line(field.Value[^1])))
            .Where(answer => answer.Value is not null);
        return before.ForPreview() with
        {
            Update = form.ContainsKey("update"),
            AllowSharedEmail = form.ContainsKey("allow_shared_email"),
            DateOrder = WireNames.Parse<SlashOrder>(form["date_order"]) is { Failed: false } order ? order.Value : null,
            Sheet = sheet,
            Columns = sheet == before.Sheet ? Columns(form, before, shown) : [],
            Answers = answers.ToDictionary(answer => answer.Key, answer => answer.Value!),
        };
    }

    // Only what a person changes counts as their choice, and is remembered for the next import.
    private static Dictionary<string, string> Columns(IFormCollection form, ImportOptions before, ImportPreview shown)
    {
        var columns = before.Columns.ToDictionary();
        foreach (var (index, column) in shown.Columns.Index())
        {
            var becomesField = column.IsUnknown && form["new_field"].Any(which => which == "all" || which == ColumnInput(index));
            var choice = becomesField ? ImportOptions.NewField : (string?)form[ColumnInput(index)] ?? column.Choice;
            if (choice != column.Choice)
            {
                columns[column.Name] = choice;
            }
        }

        return columns;
    }
}
