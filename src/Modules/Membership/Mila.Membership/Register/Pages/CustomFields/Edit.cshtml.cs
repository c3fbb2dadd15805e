using Microsoft.AspNetCore.Mvc;
using Mila.Membership.Register.Application.CustomFields;
using Mila.Membership.Register.Domain;
using Mila.SharedKernel.Web.Pages;

namespace Mila.Membership.Register.Pages.CustomFields;

internal sealed class EditModel : RecordPage
{
    public override Permission Permission => MemberPermissions.ManageFields;

    [BindProperty]
    public FieldForm Input { get; set; } = new(null, FieldType.String, null, null, null, false, true, false);

    public CustomField? Field { get; private set; }

    public IReadOnlyList<GroupName> Groups { get; private set; } = [];

    /// <summary>Those that fields have already.</summary>
    public IReadOnlyList<string> Sections { get; private set; } = [];

    public Task<IActionResult> OnPostAsync()
    {
        // The inputs of another type are out of sight, so what is left in them does not count.
        var (hasRange, isText) = (Input.Type is FieldType.Integer or FieldType.Date, Input.Type == FieldType.String);
        var input = new CustomFieldInput
        {
            Name = Input.Name,
            Type = Input.Type,
            Meaning = Input.Meaning,
            Choices = Input.Choices?.Split('\n') ?? [],
            Description = Input.Description,
            Required = Input.Required,
            ShowInOverview = Input.ShowInOverview,
            StaffOnly = Input.StaffOnly,
            Section = Input.Section,
            GroupId = Input.GroupId,
            Min = new(hasRange ? Input.Min : null),
            Max = new(hasRange ? Input.Max : null),
            Pattern = isText ? Input.Pattern : null,
            PatternHint = isText ? Input.PatternHint : null,
        };
        return SubmitAsync(new SaveCustomField(Id, input), "/custom-fields", Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Field = Id is { } id ? await AskAsync(new GetCustomField(id)) : null;
        Groups = await AskAsync(new GetGroupNames());
        Sections = [.. (await AskAsync(new ListCustomFields())).BySection().Select(section => section.Key).OfType<string>()];
        if (Field is not null && !IsFormPosted)
        {
            Input = new(
                Field.Name,
                Field.Type,
                Field.Meaning,
                string.Join('\n', Field.Choices),
                Field.Description,
                Field.Required,
                Field.ShowInOverview,
                Field.StaffOnly,
                Field.Section,
                Field.GroupId,
                Field.Min,
                Field.Max,
                Field.Pattern,
                Field.PatternHint);
        }
    }

    internal sealed record FieldForm(
        string? Name,
        FieldType Type,
        FieldMeaning? Meaning,
        string? Choices,
        string? Description,
        bool Required,
        bool ShowInOverview,
        bool StaffOnly,
        string? Section = null,
        Guid? GroupId = null,
        string? Min = null,
        string? Max = null,
        string? Pattern = null,
        string? PatternHint = null);
}
