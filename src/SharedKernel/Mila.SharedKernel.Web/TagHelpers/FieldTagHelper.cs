using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Pages;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>
/// A labelled input with its hint and its errors. Other attributes, such as <c>required</c> or <c>autocomplete</c>, go to the input;
/// <c>class</c> goes to the wrapper.
/// </summary>
[HtmlTargetElement("field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class FieldTagHelper(Translator translator) : TagHelper
{
    private List<Error> _errors = [];

    /// <summary>The bound property. Without one, give <see cref="Name"/> and <see cref="Value"/>.</summary>
    public ModelExpression? For { get; set; }

    public string? Name { get; set; }

    public object? Value { get; set; }

    /// <summary>The field that errors name, and the input's id. By default the name's last part in snake_case.</summary>
    public string? Key { get; set; }

    public string Label { get; set; } = "";

    public string? Hint { get; set; }

    /// <summary>An input type, <c>textarea</c> or <c>money</c>. With <see cref="Choices"/>: a select, or <c>radio</c>.</summary>
    public string? Type { get; set; }

    public IEnumerable<Choice>? Choices { get; set; }

    /// <summary>In place of <c>required</c>, where it depends.</summary>
    public bool IsRequired { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    private string InputName => Name ?? For!.Name;

    private string Id => Key ?? FormErrors.FieldOf(InputName);

    // What could not be read is shown again as it was typed.
    private string? Current => ViewContext.ModelState[InputName] is { Errors.Count: > 0 } typed
        ? typed.AttemptedValue
        : FormValues.Write(For is null ? Value : For.Model);

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        Type ??= For?.Metadata.UnderlyingOrModelType is { } type && type == typeof(DateOnly) ? "date"
            : For?.Metadata.UnderlyingOrModelType == typeof(bool) && Choices is null ? "checkbox" : "text";
        _errors = FormErrors.Of(ViewContext.HttpContext).ShowAt(Id, Label);
        var passedOn = output.Attributes.Where(attribute => attribute.Name != "class").ToList();
        passedOn.ForEach(attribute => output.Attributes.Remove(attribute));
        passedOn.AddRange(IsRequired ? [new("required")] : []);

        output.Become(Type == "radio" ? "fieldset" : "div", "field");
        if (Type == "radio")
        {
            output.Attributes.Add("id", Id);
            output.Content.AppendHtml(Html.Tag("legend", "form-label", Label));
            foreach (var choice in Choices!)
            {
                output.Content.AppendHtml(Check(Html.Input("radio", InputName, FormValues.Write(choice.Value)), choice, passedOn));
            }
        }
        else if (Type == "checkbox")
        {
            output.Content.AppendHtml(Check(Described(Html.Input("checkbox", InputName, "true")), new(true, Label), passedOn));
        }
        else
        {
            var isRequired = passedOn.Any(attribute => attribute.Name == "required");
            output.Content.AppendHtml(Html.Tag("label", isRequired ? "form-label required" : "form-label", Label).With("for", Id));
            output.Content.AppendHtml(Described(Control()).With(passedOn));
        }

        if (_errors.Count > 0)
        {
            var messages = string.Join(" ", _errors.Select(error => translator[error.Message]));
            output.Content.AppendHtml(Html.Tag("div", "field-error", messages).With("id", $"{Id}-error"));
        }

        if (Hint is not null)
        {
            output.Content.AppendHtml(Html.Tag("div", "form-hint", Hint).With("id", $"{Id}-hint"));
        }
    }

    private TagBuilder Control() => (Choices, Type) switch
    {
        (not null, _) => Html.Tag("select", "form-select", [.. Choices.Select(Option)]).With("name", InputName),
        (_, "textarea") => Html.Tag("textarea", "form-control", "\n" + Current).With("name", InputName).With("rows", "4"),
        (_, "money") => Html.Input("text", InputName, Current, "form-control field-money").With("inputmode", "decimal"),
        (_, "password" or "file") => Html.Input(Type, InputName, null, "form-control"),
        _ => Html.Input(Type!, InputName, Current, "form-control"),
    };

    private TagBuilder Option(Choice choice) => Html.Tag("option", null, choice.Label)
        .With("value", FormValues.Write(choice.Value) ?? "").With("selected", IsCurrent(choice) ? "" : null);

    private TagBuilder Check(TagBuilder input, Choice choice, List<TagHelperAttribute> attributes) => Html.Tag(
        "label",
        "form-check",
        input.With("class", "form-check-input").With("checked", IsCurrent(choice) ? "" : null).With(attributes),
        Html.Tag("span", "form-check-label", choice.Label),
        choice.Hint is null ? null : Html.Tag("span", "form-check-description", choice.Hint));

    private bool IsCurrent(Choice choice) => (FormValues.Write(choice.Value) ?? "") == (Current ?? "");

    private TagBuilder Described(TagBuilder control)
    {
        var descriptions = $"{(_errors.Count > 0 ? $"{Id}-error" : "")} {(Hint is null ? "" : $"{Id}-hint")}".Trim();
        return control.With("id", Id)
            .With("aria-describedby", descriptions.Length > 0 ? descriptions : null)
            .With("aria-invalid", _errors.Count > 0 ? "true" : null);
    }
}
