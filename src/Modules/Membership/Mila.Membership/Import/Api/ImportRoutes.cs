using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Import.Application;
using Mila.Membership.Import.Domain;
using Mila.Membership.Import.Pages;
using Mila.SharedKernel.Files.Tables.Writing;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Import.Api;

internal sealed class ImportRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        var imports = api.MapGroup("/member-imports");
        imports.MapPost("", ImportAsync)
            .WithMetadata(new TakesFile())
            .Produces<ImportJson>()
            .Produces<ImportJson>(StatusCodes.Status422UnprocessableEntity);
        imports.MapGet("", async (ApiCall call, int page = 1) =>
        {
            var found = await call.SendAsync(new ListImports(new(Math.Max(page, 1))));
            return new ApiList<ImportSummary>(found.Total, found.Items);
        });
        imports.MapGet("/{id:guid}/rejected-rows", async (ApiCall call, Guid id) =>
            TypedResults.File(await call.SendAsync(new GetImportFile(id, ImportFileKind.RejectedRows)), TableFormat.Csv.ContentType()));
        imports.MapPost("/{id:guid}/undo", (ApiCall call, Guid id) => call.SendAsync(new UndoImport(id)));
    }

    private static async Task<IResult> ImportAsync(
        HttpContext context, [FromServices] MemberImporter importer, [AsParameters] Parameters parameters)
    {
        new AcceptsUploadAttribute().Raise(context);
        var options = parameters.ToOptions();
        using var file = new MemoryStream();
        await context.Request.Body.CopyToAsync(file, context.RequestAborted);

        var outcome = (await importer.RunAsync(new(file, parameters.FileName ?? "API", options), context.RequestAborted)).Value;
        return TypedResults.Json(ImportJson.Of(outcome, options.DryRun), statusCode: outcome switch
        {
            { IsTooLarge: true } => StatusCodes.Status413PayloadTooLarge,
            { Report.IsRefused: true } => StatusCodes.Status422UnprocessableEntity,
            _ => StatusCodes.Status200OK,
        });
    }

    internal sealed record Parameters(
        [FromQuery(Name = "dry_run")] bool? DryRun,
        [FromQuery(Name = "update")] bool? Update,
        [FromQuery(Name = "skip_invalid")] bool? SkipInvalid,
        [FromQuery(Name = "create_fields")] bool? CreateFields,
        [FromQuery(Name = "date_order")] string? DateOrder,
        [FromQuery(Name = "map")] string[]? Map,
        [FromQuery(Name = "answer")] string[]? Answer,
        [FromQuery(Name = "sheet")] string? Sheet,
        [FromQuery(Name = "file_name")] string? FileName)
    {
        public ImportOptions ToOptions() => new()
        {
            DryRun = DryRun == true,
            Update = Update == true,
            SkipInvalid = SkipInvalid == true,
            CreateFields = CreateFields == true,
            DateOrder = DateOrder is null ? null : WireNames.Parse<SlashOrder>(DateOrder, "date_order").Value,
            Columns = ImportOptions.ParseColumns(Map ?? []).Value,
            Answers = ImportOptions.ParseAnswers(Answer ?? []).Value,
            Sheet = Sheet,
        };
    }
}
