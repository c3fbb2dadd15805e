namespace Mila.Membership.Register.Domain;

internal static class FieldSections
{
    /// <summary>Those without a section first, under a null key; then each section where its first field stands.</summary>
    public static IEnumerable<IGrouping<string?, CustomField>> BySection(this IEnumerable<CustomField> fields) =>
        fields.GroupBy(field => field.Section, StringComparer.OrdinalIgnoreCase).OrderBy(section => section.Key is not null);
}
