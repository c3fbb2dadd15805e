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

    public Task<IActionResult> OnPostAsync()
    {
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
        };
        return SubmitAsync(new SaveCustomField(Id, input), "/custom-fields", Phrase.Of("Saved."));
    }

    protected override async Task LoadAsync()
    {
        Field = Id is { } id ? await AskAsync(new GetCustomField(id)) : null;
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
                Field.StaffOnly);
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
        bool StaffOnly);
}
