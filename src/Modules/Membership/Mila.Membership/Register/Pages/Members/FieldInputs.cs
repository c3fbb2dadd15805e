using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Register.Pages.Members;

internal static class FieldInputs
{
    public static string TypeOf(FieldType type) => type switch
    {
        FieldType.Integer => "number",
        FieldType.Date => "date",
        FieldType.Email => "email",
        _ => "text",
    };

    /// <param name="groupName">Of the group that the field is for, if the form is to say so.</param>
    public static string HintOf(CustomField field, string? groupName, Translator translator)
    {
        string?[] parts =
        [
            field.Description,
            field.Limits.Describe(field.Type) is { } limits ? translator["Expected: {0}", limits] : null,
            groupName is null ? null : translator["Only for {0}", groupName],
        ];
        return string.Join(" · ", parts.OfType<string>());
    }

    // A one-line input would drop the line breaks of a value that has some.
    public static string TypeOf(CustomField field, string? value) => field switch
    {
        _ when value?.Contains('\n') == true => "textarea",
        { Meaning: FieldMeaning.Phone } => "tel",
        _ => TypeOf(field.Type),
    };
}
