using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Api;

namespace Mila.Membership.Register.Api;

internal sealed class CustomFieldRoutes : IApiRoutes
{
    public void MapTo(IEndpointRouteBuilder api)
    {
        api.MapGet("/custom-fields", async (ApiCall call) =>
        {
            var fields = await call.SendAsync(new ListCustomFields());
            return new ApiList<CustomFieldJson>(fields.Count, [.. fields.Select(CustomFieldJson.Of)]);
        });
        api.MapPost("/custom-fields", async (CustomFieldInput input, ApiCall call) =>
        {
            var field = await call.SendAsync(new SaveCustomField(null, input));
            return ApiCall.Created($"/custom-fields/{field.Id}", CustomFieldJson.Of(field));
        });

        var one = api.MapGroup("/custom-fields/{id:guid}")
            .TaggedBy(async (id, call) => CustomFieldJson.Of(await call.SendAsync(new GetCustomField(id))));
        one.MapGet("", async (Guid id, ApiCall call) => CustomFieldJson.Of(await call.SendAsync(new GetCustomField(id))));
        one.MapPatch("", async (Guid id, CustomFieldInput input, ApiCall call) =>
            CustomFieldJson.Of(await call.SendAsync(new SaveCustomField(id, input))));
        one.MapPost("/choices", async (Guid id, ChoiceNamesInput input, ApiCall call) =>
            CustomFieldJson.Of(await call.SendAsync(new RenameChoices(id, input.Names ?? []))));
        one.MapDelete("", (Guid id, ApiCall call) => call.DoAsync(new DeleteCustomField(id)));
    }
}

/// <param name="Names">The new name of each choice or spelling, by its old one.</param>
internal sealed record ChoiceNamesInput(Dictionary<string, string?>? Names = null);

internal sealed record CustomFieldJson(
    Guid Id,
    string Name,
    string Slug,
    FieldType Type,
    string? Description,
    bool Required,
    bool ShowInOverview,
    bool StaffOnly,
    FieldMeaning? Meaning,
    IReadOnlyList<string> Choices,
    int Position,
    string? Section,
    object? Min,
    object? Max,
    string? Pattern,
    string? PatternHint,
    Guid? GroupId)
{
    public static CustomFieldJson Of(CustomField field) => new(
        field.Id,
        field.Name,
        field.Slug,
        field.Type,
        field.Description,
        field.Required,
        field.ShowInOverview,
        field.StaffOnly,
        field.Meaning,
        field.Choices,
        field.Position,
        field.Section,
        field.Min is null ? null : CustomValue.Typed(field.Min, field.Type),
        field.Max is null ? null : CustomValue.Typed(field.Max, field.Type),
        field.Pattern,
        field.PatternHint,
        field.GroupId);
}
