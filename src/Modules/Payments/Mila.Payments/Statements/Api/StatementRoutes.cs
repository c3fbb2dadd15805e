using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Payments.Statements.Application;
using Mila.Payments.Statements.Domain;
using Mila.Payments.Statements.Pages;
using Mila.SharedKernel.Web.Api;

namespace Mila.Payments.Statements.Api;

internal sealed class StatementRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapPost("/statements", async (
            HttpContext context, ApiCall call, [FromQuery(Name = "dry_run")] bool? dryRun, [FromQuery] string[]? map) =>
        {
            new AcceptsStatementAttribute().Raise(context);
            using var file = new MemoryStream();
            await context.Request.Body.CopyToAsync(file, context.RequestAborted);
            var columns = map is [_, ..] ? TableLayout.ParseMapping(map).Value : null;
            return await call.SendAsync(new ImportStatement(file.ToArray(), dryRun == true, columns));
        }).WithMetadata(new TakesFile());
        api.MapGet("/statement-lines", async (string? status, int? page, [FromQuery(Name = "page_size")] int? pageSize, ApiCall call) =>
        {
            LineState? state = status is null ? null : WireNames.Parse<LineState>(status, "status").Value;
            var lines = await call.SendAsync(new ListBankLines(state, new(page ?? 1, pageSize ?? Paging.MaxPageSize)));
            return new ApiList<StatementLineJson>(lines.Total, lines.Map(shown => StatementLineJson.Of(shown.Line)).Items);
        });
    }
}

/// <param name="MemberIds">Those for whom it is booked, or who are suggested.</param>
internal sealed record StatementLineJson(
    Guid Id, DateOnly BookedOn, decimal Amount, string? Name, string? Purpose, LineState Status, IReadOnlyList<Guid> MemberIds)
{
    public static StatementLineJson Of(BankLine line) =>
        new(line.Id, line.BookedOn, line.Amount, line.Name, line.Purpose, line.State, line.MemberIds);
}
