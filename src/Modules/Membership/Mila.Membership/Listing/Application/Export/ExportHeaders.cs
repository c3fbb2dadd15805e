using Mila.Membership.Import.Application;
using Mila.SharedKernel.Files.Tables.Reading;
using Mila.SharedKernel.Infrastructure.Localization;

namespace Mila.Membership.Listing.Application.Export;

internal static class ExportHeaders
{
    /// <summary>A custom field is headed by its name, or by its key where an import would take the name for another column.</summary>
    public static List<string> Of(IReadOnlyList<ListColumn> columns, bool forPeople, ImportTargets imported, Translator translator)
    {
        var claims = columns
            .SelectMany(column =>
                Languages.All.Select(language => translator.In(language, column.Label))
                    .Append(column.Key)
                    .Select(HeaderName.Normalize)
                    .Distinct())
            .CountBy(header => header)
            .ToDictionary();
        return
        [
            .. columns.Select(column => column.Field is { } field
                ? claims[HeaderName.Normalize(field.Name)] == 1 ? imported.HeaderOf(field) : column.Key
                : forPeople ? translator[column.Label] : column.Key),
        ];
    }
}
