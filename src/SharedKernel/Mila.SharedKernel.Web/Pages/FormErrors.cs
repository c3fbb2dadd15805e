using Microsoft.AspNetCore.Http;

namespace Mila.SharedKernel.Web.Pages;

/// <summary>A refused form's errors, on their way from the page model to the fields that show them.</summary>
internal sealed class FormErrors
{
    private readonly Dictionary<string, string> _labels = [];

    public IReadOnlyList<Error> All { get; set; } = [];

    public static FormErrors Of(HttpContext context)
    {
        if (context.Features.Get<FormErrors>() is not { } errors)
        {
            context.Features.Set(errors = new());
        }

        return errors;
    }

    /// <summary><c>Input.FirstName</c> answers for the errors of <c>first_name</c>.</summary>
    public static string FieldOf(string inputName) => WireNames.Of(inputName.Split('.')[^1]);

    public List<Error> ShowAt(string field, string label)
    {
        _labels[field] = label;
        return [.. All.Where(error => error.Field == field)];
    }

    /// <summary>The label of the field that shows the error; null if none does.</summary>
    public string? LabelOf(Error error) => _labels.GetValueOrDefault(error.Field ?? "");
}
