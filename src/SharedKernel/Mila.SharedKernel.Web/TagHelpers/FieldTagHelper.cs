using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Settings;
using Mila.SharedKernel.Web.Pages;

namespace Mila.SharedKernel.Web.TagHelpers;

/// <summary>
/// A labelled input with its hint and its errors. Other attributes, such as <c>required</c> or <c>autocomplete</c>, go to the input;
/// <c>class</c> goes to the wrapper.
/// </summary>
[HtmlTargetElement("field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class FieldTagHelper(Translator translator, ISettings settings) : TagHelper
{
    private List<Error> _errors = [];

    /// <summary>The bound property. Without one, give <see cref="Name"/> and <see cref="Value"/>.</summary>
    public ModelExpression? For { get; set; }

    public string? Name { get; set; }

    public object? Value { get; set; }

    /// <summary>The field that errors name, and the input's id. By default the name's last part in snake_case.</summary>
    public string? Key { get; set; }

    /// <summary>By default that of the <see cref="Setting"/>.</summary>
    public string Label { get; set; } = "";

    public string? Hint { get; set; }

    /// <summary>An input type, <c>textarea</c> or <c>money</c>. With <see cref="Choices"/>: a select, or <c>radio</c>.</summary>
    public string? Type { get; set; }

    public IEnumerable<Choice>? Choices { get; set; }

    /// <summary>In place of <c>required</c>, where it depends.</summary>
    public bool IsRequired { get; set; }

    /// <summary>
    /// The setting behind the field, which then shows the value in force until the form is sent. It is locked if the environment
    /// sets it; a secret is never shown and can be removed. Read such a form with <c>MilaPage.SettingsFromForm</c>.
    /// </summary>
    public Setting? Setting { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    private string InputName => Name ?? For!.Name;

    private string Id => Key ?? FormErrors.FieldOf(InputName);

    private bool IsLocked => Setting is not null && settings.IsSetByEnvironment(Setting);

    private bool IsFormPosted => ViewContext.HttpContext.Request.IsMainFormPosted();

    private string? Current => Setting switch
    {
        { IsSecret: true } => null,
        not null when IsLocked || !IsFormPosted => settings.Show(Setting),

        // What could not be read is shown again as it was typed.
        _ when ViewContext.ModelState[InputName] is { Errors.Count: > 0 } typed => typed.AttemptedValue,
        _ => FormValues.Write(For is null ? Value : For.Model),
    };

    private string UsualType => For?.Metadata.UnderlyingOrModelType switch
    {
        _ when Setting is { IsSecret: true } => "password",
        var type when type == typeof(DateOnly) => "date",
        var type when type == typeof(bool) && Choices is null => "checkbox",
        _ => "text",
    };

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        // Razor hands a null expression over as an empty text.
        Type = string.IsNullOrEmpty(Type) ? UsualType : Type;
        Hint = string.IsNullOrEmpty(Hint) ? null : Hint;
        Label = Label.Length == 0 && Setting is not null ? translator[Setting.Label] : Label;
        _errors = FormErrors.Of(ViewContext.HttpContext).ShowAt(Id, Label);
        var passedOn = output.Attributes.Where(attribute => attribute.Name != "class").ToList();
        passedOn.ForEach(attribute => output.Attributes.Remove(attribute));
        if (IsRequired)
        {
            passedOn.Add(new("required"));
        }

        var holdsSecret = Setting is { IsSecret: true } && !IsLocked && settings.Show(Setting).Length > 0;
        if (IsLocked)
        {
            // Browsers know "readonly" only for fields that are typed into.
            passedOn.Add(new(Choices is not null || Type == "checkbox" ? "disabled" : "readonly"));
            Hint = translator["Set by environment ({0}).", Setting!.Variable];
        }
        else if (holdsSecret)
        {
            Hint = $"{Hint} {translator["A value is stored. Leave the field empty to keep it."]}".Trim();
        }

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

        if (holdsSecret)
        {
            var remove = Html.Input("checkbox", MilaPage.RemovedSecretsField, Setting!.Key);
            output.Content.AppendHtml(Check(remove, new(true, translator["Remove the stored value of “{0}”", Label]), []));
        }
    }

    private TagBuilder Control() => (Choices, Type) switch
    {
        (not null, _) => Html.Tag("select", "form-select", [.. Choices.GroupBy(choice => choice.Group).SelectMany(Options)])
            .With("name", InputName),
        (_, "textarea") => Html.Tag("textarea", "form-control", "\n" + Current).With("name", InputName).With("rows", "4"),
        (_, "money") => Html.Input("text", InputName, Current, "form-control field-money").With("inputmode", "decimal"),
        (_, "password" or "file") => Html.Input(Type, InputName, null, "form-control"),
        _ => Html.Input(Type!, InputName, Current, "form-control"),
    };

    private IEnumerable<TagBuilder> Options(IGrouping<string?, Choice> choices) => choices.Key is null
        ? choices.Select(Option)
        : [Html.Tag("optgroup", null, [.. choices.Select(Option)]).With("label", choices.Key)];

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
