using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Mila.Bookkeeping.Entries.Application;
using Mila.Bookkeeping.Entries.Domain;
using Mila.SharedKernel.Infrastructure.Localization;
using Mila.SharedKernel.Web.Api;

namespace Mila.Bookkeeping.Entries.Api;

internal sealed class EntryRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/books/entries", async (int? year, int? page, [FromQuery(Name = "page_size")] int? pageSize, ApiCall call) =>
        {
            var entries = await call.SendAsync(new ListEntries(new(year), new(page ?? 1, pageSize ?? Paging.MaxPageSize)));
            return new ApiList<EntryJson>(entries.Total, entries.Map(listed => EntryJson.Of(listed.Entry, call.Translator)).Items);
        });
        api.MapPost("/books/entries", async (EntryInput input, ApiCall call) =>
            await CreatedAsync(await call.SendAsync(new AddEntry(input)), call));
        api.MapPost("/books/entries/{id:guid}/corrections", async (Guid id, CorrectionInput input, ApiCall call) =>
            await CreatedAsync(await call.SendAsync(new CorrectEntry(id, input.Parts, input.Text)), call));
        api.MapPost("/books/moves", async (MoveInput input, ApiCall call) =>
            await CreatedAsync(await call.SendAsync(new MoveMoney(input.FromId, input.ToId, input.Amount, input.Date, input.Text)), call));
        api.MapPost("/books/closings", (ClosingInput input, ApiCall call) => call.DoAsync(new CloseYear(input.Year)));

        var one = api.MapGroup("/books/entries/{id:guid}").TaggedBy(ReadAsync);
        one.MapGet("", ReadAsync);
        one.MapPatch("", async (Guid id, EntryInput input, ApiCall call) =>
        {
            await call.SendAsync(new ChangeEntry(id, input));
            return await ReadAsync(id, call);
        });
    }

    private static async Task<EntryJson> ReadAsync(Guid id, ApiCall call) =>
        EntryJson.Of((await call.SendAsync(new GetEntry(id))).Entry, call.Translator);

    private static async Task<Created<EntryJson>> CreatedAsync(Guid id, ApiCall call) =>
        ApiCall.Created($"/books/entries/{id}", await ReadAsync(id, call));
}

/// <param name="Parts">What the entry should have been. An empty list cancels it.</param>
internal sealed record CorrectionInput(IReadOnlyList<PartInput>? Parts, string? Text);

internal sealed record ClosingInput(int Year);

internal sealed record MoveInput(Guid? FromId, Guid? ToId, decimal? Amount, DateOnly? Date, string? Text);

/// <param name="CategoryId">Like <paramref name="Sphere"/>, null unless all parts have the same.</param>
/// <param name="Parts">Those that a person files.</param>
/// <param name="Booked">Those that Mila files: fees, the bank's charges for returns, reversals, and what a correction takes back.</param>
internal sealed record EntryJson(
    Guid Id,
    int Number,
    DateOnly Date,
    decimal Amount,
    Guid AccountId,
    Guid? CategoryId,
    int? Sphere,
    string Text,
    string? Party,
    int Year,
    Guid? CorrectsId,
    IReadOnlyList<PartInput> Parts,
    IReadOnlyList<PartInput> Booked)
{
    public static EntryJson Of(Entry entry, Translator translator) => new(
        entry.Id,
        entry.Number,
        entry.Date,
        entry.Amount,
        entry.AccountId,
        entry.Parts.Select(part => part.CategoryId).Distinct().ToList() is [var category] ? category : null,
        entry.Parts.Select(part => part.Sphere).Distinct().ToList() is [var sphere] ? (int?)sphere : null,
        translator[entry.Words],
        entry.Party,
        entry.CountsOn.Year,
        entry.CorrectsId,
        [.. entry.PartsByHand.Select(PartOf)],
        [.. entry.Parts.Where(part => part.Origin != PartOrigin.Hand).OrderBy(part => part.Id).Select(PartOf)]);

    private static PartInput PartOf(Part part) =>
        new(part.Amount, part.CategoryId, (int?)part.Sphere, part.GroupId, part.PersonId, part.Id);
}
