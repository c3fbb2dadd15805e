using Mila.Membership.Register.Domain;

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

    // A one-line input would drop the line breaks of a value that has some.
    public static string TypeOf(CustomField field, string? value) => field switch
    {
        _ when value?.Contains('\n') == true => "textarea",
        { Meaning: FieldMeaning.Phone } => "tel",
        _ => TypeOf(field.Type),
    };
}
