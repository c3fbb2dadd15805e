using Microsoft.AspNetCore.Http;
using Mila.Membership.Import.Domain;

namespace Mila.Membership.Import.Pages;

/// <summary>Reads the decisions on the preview's form.</summary>
internal static class PreviewForm
{
    public static string AnswerInput(int index) => $"answer_{index}";

    public static string ColumnInput(int index) => $"column_{index}";

    public static ImportOptions Read(IFormCollection form, ImportOptions before, ImportPreview shown)
    {
        var sheet = form.TryGetValue("sheet", out var chosen) && chosen != shown.Sheet ? chosen.ToString() : before.Sheet;
        return new()
        {
            IsOnPage = true,
            DryRun = true,
            SkipInvalid = true,
            Sheet = sheet,
            Columns = sheet == before.Sheet ? Columns(form, before, shown) : [],
            Answers = sheet == before.Sheet ? Answers(form, before, shown) : [],
        };
    }

    // An answer that nobody has changed stays free to follow the other choices.
    private static Dictionary<string, string> Answers(IFormCollection form, ImportOptions before, ImportPreview shown)
    {
        var answers = before.Answers.ToDictionary();
        foreach (var (index, question) in shown.Asked.Index())
        {
            var answer = form.TryGetValue(AnswerInput(index), out var posted) ? TypedText.Line(posted) ?? "" : question.Answer;
            if (answer != question.Answer)
            {
                answers[question.Key] = answer;
            }
        }

        return answers;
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
