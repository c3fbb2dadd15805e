using System.Globalization;
using Mila.Membership.Register.Application.Members;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Infrastructure.Pipeline;

namespace Mila.Membership.Import.Application;

/// <summary>A list with one example row that imports as it is. Only those who may import see the club's custom fields in it.</summary>
internal sealed record GetImportTemplate(CultureInfo Language) : IQuery<Download>
{
    public static Permission Read { get; } = Permission.ForAnyone("members.import_template");

    public Permission Permission => Read;
}

internal sealed class GetImportTemplateHandler(
    ImportTargets targets, Definitions definitions, ActorContext actors, TableWriter writer, Translator translator, ClubClock clock)
    : IHandler<GetImportTemplate, Download>
{
    public async Task<Result<Download>> Handle(GetImportTemplate request, CancellationToken cancellationToken)
    {
        var fields = actors.May(MemberPermissions.Import) ? await definitions.FieldsAsync(cancellationToken) : [];
        var columns = targets.BuiltIn.Where(target => target.IsInTemplate).ToList();
        string[] headers = [.. columns.Select(target => translator.In(request.Language, target.Label)), .. fields.Select(targets.HeaderOf)];
        IReadOnlyList<object?>[] rows = [[.. columns.Select(target => ExampleOf(target.Key)), .. fields.Select(ExampleOf)]];
        var table = new TableExport("", clock.Today, headers, rows.ToAsyncEnumerable());
        return new Download(
            $"member_import_{request.Language.Name}.csv",
            TableFormat.Csv.ContentType(),
            async (output, cancellation) => (await writer.WriteAsync(TableFormat.Csv, table, output, cancellation)).ThrowIfFailed());
    }

    private static object? ExampleOf(string key) => key switch
    {
        "first_name" => "Erika",
        "last_name" => "Mustermann",
        "email" => "erika.mustermann@example.org",
        "street" => "Heidestraße",
        "house_number" => "17",
        "postal_code" => "51147",
        "city" => "Köln",
        "country" => "DE",
        "join_date" => new DateOnly(2024, 3, 15),
        _ => null,
    };

    private static object? ExampleOf(CustomField field) => field.Type switch
    {
        FieldType.Integer => 42,
        FieldType.Boolean => true,
        FieldType.Date => new DateOnly(1984, 8, 12),
        FieldType.Choice => field.Choices[0],
        _ => null,
    };
}
